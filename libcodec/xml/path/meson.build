codec_sources += files(
  'name_matcher.cpp',
  'parser.cpp',
  'path.cpp',
  'predicates.cpp',
  'walker.cpp',
)
