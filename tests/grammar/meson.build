suites += {
  'name': 'grammar',
  'sources': files('archive_test.cpp', 'protection_test.cpp', 'search_test.cpp', 'section_test.cpp', 'xpath_test.cpp'),
}
benchmarks += {'name': 'search', 'sources': files('listing.cpp', 'search_bench.cpp')}
