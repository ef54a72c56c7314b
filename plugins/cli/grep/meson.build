cli_sources += files('grep.cpp')
