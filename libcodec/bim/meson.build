codec_sources += files('bim_method.cpp')
