suites += {'name': 'values', 'sources': files('spelling_test.cpp', 'text_test.cpp', 'value_test.cpp')}
