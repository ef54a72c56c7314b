suites += {
  'name': 'bim',
  'sources': files('align_test.cpp', 'delta_test.cpp', 'direct_test.cpp', 'hostile_test.cpp', 'payload_test.cpp', 'update_test.cpp'),
}
