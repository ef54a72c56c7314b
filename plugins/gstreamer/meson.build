if not have_gstreamer
  subdir_done()
endif

gst_plugin = shared_library('gstbimxml', element_sources, 'plugin.cpp', 'typefind.cpp',
  include_directories: elements_include,
  dependencies: [bimxml_dep, gst_deps, dependency('threads')],
  cpp_args: source_args + ['-DBIMXML_VERSION="@0@"'.format(meson.project_version())],
  gnu_symbol_visibility: 'inlineshidden',
  install: true,
  install_dir: get_option('libdir') / 'gstreamer-1.0',
  install_rpath: install_rpath,
  kwargs: exports['gstbimxml'],
)
gst_system_dir = gst_deps[0].get_variable(pkgconfig: 'pluginsdir', default_value: lib_dir / 'gstreamer-1.0')
gst_plugin_dir = meson.current_build_dir()
meson.add_devenv({'GST_PLUGIN_PATH': gst_plugin_dir}, method: 'prepend')
