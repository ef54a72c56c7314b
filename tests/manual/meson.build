suites += {
  'name': 'manual',
  'sources': files('commands_test.cpp', 'links_test.cpp', 'options_test.cpp', 'samples_test.cpp'),
  'dependencies': command_test_dep,
  'depends': [bimxml_command, library_examples, have_gstreamer ? gst_plugin : []],
}
