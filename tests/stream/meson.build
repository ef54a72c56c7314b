suites += {
  'name': 'stream',
  'sources': files(
    'built_tree_test.cpp',
    'edits_test.cpp',
    'envelope_test.cpp',
    'filter_test.cpp',
    'live_test.cpp',
    'resources_test.cpp',
  ),
}
benchmarks += {'name': 'filter', 'sources': files('filter_bench.cpp')}
