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
gst_plugin_dir = meson.current_build_dir()
meson.add_devenv({'GST_PLUGIN_PATH': gst_plugin_dir}, method: 'prepend')

# GStreamer searches its own folder, and nothing under /usr/local.
installed_plugin = lib_dir / 'gstreamer-1.0' / 'libgstbimxml.so'
searched_dir = gst_deps[0].get_variable(pkgconfig: 'pluginsdir', default_value: lib_dir / 'gstreamer-1.0')
if searched_dir != lib_dir / 'gstreamer-1.0'
  if get_option('link_plugin') and get_option('prefix') == '/usr/local' and not meson.is_subproject()
    install_symlink('libgstbimxml.so', pointing_to: installed_plugin, install_dir: searched_dir)
  else
    unsearched_plugin_dir = lib_dir / 'gstreamer-1.0'
  endif
endif
