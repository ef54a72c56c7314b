codec_sources += files('xpst_method.cpp')
