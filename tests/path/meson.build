suites += {'name': 'path', 'sources': files('path_test.cpp', 'xpath_test.cpp')}
