suites += {'name': 'bits', 'sources': files('bits_test.cpp')}
