codec_sources += files(
  'charsets.cpp',
  'doctype_check.cpp',
  'entities.cpp',
  'escape.cpp',
  'inflater.cpp',
  'input_text.cpp',
  'reader.cpp',
  'tree_check.cpp',
  'writer.cpp',
)
