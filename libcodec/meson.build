codec_deps = [
  libxml2_dep,
  dependency('zlib'),
  dependency('libzstd'),
  dependency('libsodium'),
  dependency('threads'),
]
public_include = include_directories('include')
codec_include = include_directories('include', '.')

codec_sources = []
foreach stage : ['bits', 'xml', 'xml/text', 'xml/split', 'xml/path', 'schema', 'values', 'method', 'bim', 'bim/iso', 'xeus', 'xpst', 'grammar', 'stream', 'stream/search']
  subdir(stage)
endforeach

# Tests and benchmarks link this archive, to reach what the shared library hides.
codec_archive = static_library('bimxml-codec', codec_sources,
  include_directories: codec_include,
  dependencies: codec_deps,
  cpp_args: source_args + ['-DBIMXML_DATA_DIR="@0@"'.format(data_dir)] + cxx.get_supported_arguments('-fno-semantic-interposition'),
  gnu_symbol_visibility: 'inlineshidden',
  pic: true,
)
codec_internal_dep = declare_dependency(
  link_with: codec_archive,
  include_directories: codec_include,
  dependencies: codec_deps,
)

keywords = exports['bimxml'] + {
  'objects': codec_archive.extract_all_objects(recursive: false),
  'dependencies': codec_deps,
  'version': meson.project_version(),
  'soversion': 0,
  'install': true,
}
libbimxml = is_shared_only ? shared_library('bimxml', kwargs: keywords) : library('bimxml', kwargs: keywords)
bimxml_dep = declare_dependency(link_with: libbimxml, include_directories: public_include)
meson.override_dependency('bimxml', bimxml_dep)

install_subdir('include/bimxml', install_dir: get_option('includedir'))
pkgconfig.generate(libbimxml, name: 'bimxml', description: 'A codec for timed XML')
