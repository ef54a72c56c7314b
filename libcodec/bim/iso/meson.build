codec_sources += files(
  'iso_method.cpp',
)
