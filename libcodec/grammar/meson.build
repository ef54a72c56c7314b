codec_sources += files('grammar_method.cpp')
