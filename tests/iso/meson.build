suites += {
  'name': 'iso',
  'sources': files('iso_support.cpp', 'payload_test.cpp', 'updates_test.cpp', 'values_test.cpp', 'varied_test.cpp'),
}
