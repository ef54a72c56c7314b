lib_dir = get_option('prefix') / get_option('libdir')

# Under any prefix, the command, the plugin and the reader find libbimxml without LD_LIBRARY_PATH.
install_rpath = get_option('prefix') == '/usr' ? '' : lib_dir

# Hidden visibility still lets instances of the standard library's templates out. The version scripts stop them.
exports = {}
foreach name : ['bimxml', 'bimxml-sax', 'gstbimxml']
  script = meson.current_source_dir() / name + '.map'
  flag = '-Wl,--version-script=' + script
  exports += {name: {'link_args': cxx.get_supported_link_arguments(flag), 'link_depends': script}}
endforeach

# For library(), pkg-config would ask users for the headers of every dependency, which only a static link needs.
is_shared_only = get_option('default_library') == 'shared'
# What a C program must add when it links the static libraries.
cxx_runtime = []
if not is_shared_only
  cxx_runtime = [cxx.get_define('_LIBCPP_VERSION', prefix: '#include <version>') == '' ? '-lstdc++' : '-lc++', '-lm']
endif
