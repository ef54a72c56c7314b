sax_include = include_directories('include')

libbimxml_sax = library('bimxml-sax',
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
  include_directories: sax_include,
  dependencies: [bimxml_dep, libxml2_dep, dependency('threads')],
  cpp_args: source_args,
  gnu_symbol_visibility: 'inlineshidden',
  version: meson.project_version(),
  soversion: 0,
  install: true,
)
bimxml_sax_dep = declare_dependency(link_with: libbimxml_sax, include_directories: sax_include, dependencies: libxml2_dep)
meson.override_dependency('bimxml-sax', bimxml_sax_dep)

install_headers('include/bimxml/sax.h', subdir: 'bimxml')
pkgconfig.generate(libbimxml_sax,
  name: 'bimxml-sax',
  description: 'Reads bimxml streams through the interfaces of libxml2',
  requires: 'libxml-2.0',
)
