codec_sources += files('bytes.cpp', 'fail.cpp', 'file.cpp', 'huffman.cpp')
