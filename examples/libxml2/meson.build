sax_examples = [executable('count', 'count.c', dependencies: bimxml_sax_dep, c_args: source_args)]

gst_app_dep = dependency('gstreamer-app-1.0', required: get_option('gstreamer'), include_type: 'system')
if gst_app_dep.found()
  sax_examples += executable('appsink', 'appsink.c', dependencies: [bimxml_sax_dep, gst_app_dep], c_args: source_args)
endif
