foreach folder : ['library', 'pipelines', 'libxml2', 'xeus']
  subdir(folder)
endforeach
