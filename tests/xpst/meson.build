suites += {
  'name': 'xpst',
  'sources': files(
    'camera_feed.cpp',
    'command_test.cpp',
    'format_test.cpp',
    'model_test.cpp',
    'parts_test.cpp',
    'payload_test.cpp',
    'surprise_test.cpp',
    'text_backend_test.cpp',
  ),
  'dependencies': command_test_dep,
  'depends': [bimxml_command],
}
benchmarks += {'name': 'xpst', 'sources': files('benchmark.cpp', 'camera_feed.cpp')}
