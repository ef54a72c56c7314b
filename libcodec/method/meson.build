codec_sources += files('edits.cpp')
