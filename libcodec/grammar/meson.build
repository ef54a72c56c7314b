codec_sources += files(
  'block.cpp',
  'block_writer.cpp',
  'grammar_method.cpp',
  'keywords.cpp',
  'matcher.cpp',
  'payload.cpp',
  'pieces.cpp',
  'player.cpp',
  'protection.cpp',
  'repair.cpp',
  'section.cpp',
  'section_writer.cpp',
)
