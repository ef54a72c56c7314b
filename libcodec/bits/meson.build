codec_sources += files('fail.cpp', 'file.cpp', 'huffman.cpp')

libdeflate_dep = dependency('libdeflate', required: false)
codec_deps += libdeflate_dep
codec_sources += files(libdeflate_dep.found() ? 'checksum_libdeflate.cpp' : 'checksum_zlib.cpp')
