suites += {
  'name': 'everyday',
  'sources': [files('command_test.cpp', 'locale_test.cpp', 'output_test.cpp'), have_gstreamer ? files('elements_test.cpp') : []],
  'dependencies': command_test_dep,
  'depends': [bimxml_command, have_gstreamer ? gst_plugin : []],
}
