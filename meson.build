project('bimxml', 'cpp', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=0.63',
  default_options: ['cpp_std=c++20', 'c_std=c99', 'buildtype=release'],
)

cxx = meson.get_compiler('cpp')
pkgconfig = import('pkgconfig')
data_dir = get_option('prefix') / get_option('datadir') / 'bimxml'

# For the product's own source, not for tests.
source_args = ['-Wall', '-Wextra', '-Wconversion']
if get_option('strict_warnings')
  source_args += '-Werror'
endif

libxml2_dep = dependency('libxml-2.0', include_type: 'system')

subdir('packaging')
subdir('libcodec')
subdir('sheets')
if get_option('command')
  subdir('plugins/cli')
endif
subdir('plugins/libxml2')
subdir('elements')
subdir('plugins/gstreamer')

if not meson.is_subproject()
  meson.add_install_script('packaging/after-install.sh', lib_dir, get_variable('unsearched_plugin_dir', ''))
  subdir('examples')
  if get_option('command')
    subdir('tests')
  elif get_option('tests').enabled()
    error('The tests need -Dcommand=true')
  endif
endif
