sax_include = include_directories('include')

sax_sources = files(
  'blanks.cpp',
  'bridge.cpp',
  'call.cpp',
  'context.cpp',
  'input_callbacks.cpp',
  'pull.cpp',
  'push.cpp',
  'reader.cpp',
  'registry.cpp',
  'tags.cpp',
  'typed.cpp',
)

keywords = exports['bimxml-sax'] + {
  'sources': sax_sources,
  'include_directories': sax_include,
  'dependencies': [bimxml_dep, libxml2_dep, dependency('threads')],
  'cpp_args': source_args,
  'gnu_symbol_visibility': 'inlineshidden',
  'version': meson.project_version(),
  'soversion': 0,
  'install': true,
  'install_rpath': install_rpath,
}
libbimxml_sax = is_shared_only ? shared_library('bimxml-sax', kwargs: keywords) : library('bimxml-sax', kwargs: keywords)
bimxml_sax_dep = declare_dependency(link_with: libbimxml_sax, include_directories: sax_include, dependencies: libxml2_dep)
meson.override_dependency('bimxml-sax', bimxml_sax_dep)

install_headers('include/bimxml/sax.h', subdir: 'bimxml')
pkgconfig.generate(libbimxml_sax,
  name: 'bimxml-sax',
  description: 'Reads bimxml streams through the interfaces of libxml2',
  requires: 'libxml-2.0',
  libraries_private: cxx_runtime,
)
