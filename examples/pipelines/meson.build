if have_gstreamer
  example_player = executable('bimxml-player', 'player.c', dependencies: gst_deps[0], c_args: source_args)
endif
