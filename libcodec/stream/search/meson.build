codec_sources += files(
  'archive_search.cpp',
  'file_source.cpp',
  'findings.cpp',
  'pruner.cpp',
  'search.cpp',
  'tree_search.cpp',
)
