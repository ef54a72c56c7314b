suites += {'name': 'layers', 'sources': files('include_test.cpp')}
