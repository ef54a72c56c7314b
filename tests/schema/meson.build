suites += {'name': 'schema', 'sources': files('check_test.cpp', 'frozen_test.cpp', 'sources_test.cpp', 'tables_test.cpp')}
