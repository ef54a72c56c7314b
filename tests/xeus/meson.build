suites += {
  'name': 'xeus',
  'sources': files('payload_test.cpp', 'samples.cpp', 'sheet_test.cpp', 'uses_test.cpp', 'value_test.cpp'),
  'depends': [bimxml_command, xeus_shapes],
  'env': ['BIMXML=' + bimxml_command.full_path(), 'XEUS_SHAPES=' + xeus_shapes.full_path()],
}
benchmarks += {
  'name': 'xeus',
  'sources': files('bench.cpp', 'samples.cpp'),
  'dependencies': [dependency('expat', required: get_option('benchmarks'), disabler: true)],
}
