codec_sources += files(
  'entities.cpp',
  'escape.cpp',
  'input_text.cpp',
  'reader.cpp',
  'writer.cpp',
)
