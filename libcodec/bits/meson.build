codec_sources += files('checksum.cpp', 'fail.cpp', 'file.cpp', 'huffman.cpp')

libdeflate_dep = dependency('libdeflate', required: false)
codec_deps += libdeflate_dep
configure_file(output: 'checksum_config.hpp', configuration: {'BIMXML_HAVE_LIBDEFLATE': libdeflate_dep.found() ? 1 : 0})
