suites += {'name': 'xml', 'sources': files('tree_test.cpp')}
