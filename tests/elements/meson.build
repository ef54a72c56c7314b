if not have_gstreamer
  subdir_done()
endif

pipeline_test_dep = declare_dependency(
  dependencies: gst_deps,
  include_directories: elements_include,
  compile_args: '-DBIMXML_BUILD_DIR="@0@"'.format(meson.project_build_root()),
)

suites += {
  'name': 'elements',
  'sources': wrapping_sources + files(
    'carrier_test.cpp',
    'decoder_test.cpp',
    'encoder_test.cpp',
    'examples_test.cpp',
    'failure_test.cpp',
    'file_test.cpp',
    'filter_test.cpp',
    'iso_test.cpp',
    'overlay_test.cpp',
    'pipeline.cpp',
    'player_test.cpp',
    'rtp_test.cpp',
    'wrapping_test.cpp',
  ),
  'dependencies': [pipeline_test_dep],
  'depends': [gst_plugin, bimxml_command, example_player],
}

benchmarks += {'name': 'elements', 'sources': files('elements_bench.cpp'), 'dependencies': [pipeline_test_dep]}
