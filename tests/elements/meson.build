suites += {'name': 'splitter', 'sources': files('splitter_test.cpp')}
