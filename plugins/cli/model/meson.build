cli_sources += files('model.cpp')
