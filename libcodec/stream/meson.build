codec_sources += files(
  'attachment.cpp',
  'decoder.cpp',
  'document_time.cpp',
  'encoder.cpp',
  'envelope.cpp',
  'filter.cpp',
  'methods.cpp',
  'resources.cpp',
  'unit_reader.cpp',
  'unit_splitter.cpp',
  'unit_writer.cpp',
  'watch_list.cpp',
)
