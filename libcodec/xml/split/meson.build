codec_sources += files('boundary_scanner.cpp', 'splitter.cpp')
