suites += {
  'name': 'golden',
  'sources': [files('streams_test.cpp'), have_gstreamer ? files('carriers_test.cpp') : []],
  'dependencies': command_test_dep,
  'depends': have_gstreamer ? gst_plugin : [],
}
