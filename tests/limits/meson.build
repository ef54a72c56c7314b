limits_args = get_option('b_sanitize') == 'none' ? [] : ['-DBIMXML_SANITIZED']
if have_gstreamer
  limits_args += '-DBIMXML_PLUGIN_DIR="@0@"'.format(gst_plugin_dir)
endif

suites += {
  'name': 'limits',
  'sources': files(
    '../iso/iso_support.cpp',
    'feed_test.cpp',
    'iso_test.cpp',
    'isolation_test.cpp',
    'schema_test.cpp',
    'stream_test.cpp',
    'text_test.cpp',
  ),
  'dependencies': [command_test_dep, bimxml_sax_dep, declare_dependency(compile_args: limits_args)],
  'depends': [bimxml_command] + (have_gstreamer ? [gst_plugin] : []),
}
