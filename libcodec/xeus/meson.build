codec_sources += files('xeus_method.cpp')
