suites += {
  'name': 'grammar',
  'sources': files(
    'archive_test.cpp',
    'grep_test.cpp',
    'protection_test.cpp',
    'search_test.cpp',
    'section_test.cpp',
    'xpath_test.cpp',
  ),
  'dependencies': command_test_dep,
  'depends': bimxml_command,
}
benchmarks += {'name': 'search', 'sources': files('listing.cpp', 'search_bench.cpp')}
