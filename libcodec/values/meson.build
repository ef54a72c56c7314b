codec_sources += files(
  'lexicon.cpp',
  'moment.cpp',
  'number.cpp',
  'short_text_code.cpp',
  'short_text_decoder.cpp',
  'short_text_encoder.cpp',
  'text_reader.cpp',
  'text_writer.cpp',
  'typed.cpp',
)
