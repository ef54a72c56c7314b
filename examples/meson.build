if not meson.is_subproject()
  foreach folder : ['library', 'pipelines', 'libxml2', 'xeus']
    subdir(folder)
  endforeach
endif
