cli_sources += files('sheet.cpp')
