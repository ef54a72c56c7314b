codec_sources += files('boundary_scanner.cpp', 'inflater.cpp', 'splitter.cpp')
