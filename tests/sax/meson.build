xslt_dep = dependency('libxslt', required: get_option('tests'), disabler: true, include_type: 'system')

suites += {
  'name': 'sax',
  'sources': files(
    'c99.c',
    'events_test.cpp',
    'examples_test.cpp',
    'extras_test.cpp',
    'files_test.cpp',
    'recorder.cpp',
    'stream_test.cpp',
    'tree_test.cpp',
  ),
  'dependencies': [
    bimxml_sax_dep,
    command_test_dep,
    xslt_dep,
    declare_dependency(compile_args: '-DBIMXML_SAX_EXAMPLES="@0@"'.format(meson.project_build_root() / 'examples/libxml2')),
  ],
  'depends': [bimxml_command] + sax_examples,
}
