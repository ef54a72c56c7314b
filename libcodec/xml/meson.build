codec_sources += files(
  'characters.cpp',
  'outline.cpp',
  'prefix_scope.cpp',
  'prune.cpp',
  'strip.cpp',
  'tree.cpp',
  'tree_builder.cpp',
  'tree_query.cpp',
  'tree_replay.cpp',
)
