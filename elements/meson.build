gst_deps = []
foreach name : ['gstreamer-1.0', 'gstreamer-video-1.0']
  gst_deps += dependency(name, version: '>=1.20', required: get_option('gstreamer'), include_type: 'system')
endforeach
have_gstreamer = gst_deps[0].found() and gst_deps[1].found()
if not have_gstreamer
  subdir_done()
endif

elements_include = include_directories('.')

# The parsers of the wrappings, which tests and fuzzers also build on their own.
wrapping_sources = files('carrier/klv.cpp', 'carrier/sei.cpp', 'carrier/usf.cpp')

element_sources = wrapping_sources + files(
  'base/advice.cpp',
  'base/caps.cpp',
  'base/converter.cpp',
  'base/decoder_element.cpp',
  'base/document_clock.cpp',
  'base/document_input.cpp',
  'base/element.cpp',
  'base/encoder_element.cpp',
  'base/joiner.cpp',
  'base/output.cpp',
  'base/properties.cpp',
  'base/registration.cpp',
  'base/settings.cpp',
  'base/stream_file.cpp',
  'base/unit_consumer.cpp',
  'base/unit_input.cpp',
  'bimdec.cpp',
  'bimenc.cpp',
  'bimfilter.cpp',
  'bimoverlay.cpp',
  'bimpack.cpp',
  'bimparse.cpp',
  'bimseiextract.cpp',
  'bimseiinject.cpp',
  'bimunpack.cpp',
  'bimwatch.cpp',
  'carrier/opening.cpp',
  'carrier/packet_stream.cpp',
  'overlay/digest.cpp',
  'overlay/painter.cpp',
  'overlay/scene.cpp',
  'xeusdec.cpp',
  'xeusenc.cpp',
)
