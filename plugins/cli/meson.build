# CLI11 is large and runs once, so it is compiled apart and without optimisation.
cli_parser = static_library('bimxml-cli-parser', 'parser.cpp',
  dependencies: dependency('CLI11', include_type: 'system'),
  cpp_args: source_args,
  override_options: ['optimization=0'],
)

cli_sources = files(
  'command.cpp',
  'compile.cpp',
  'decode.cpp',
  'encode/clock.cpp',
  'encode/encode.cpp',
  'encode/idle_options.cpp',
  'filter.cpp',
  'grep.cpp',
  'info/info.cpp',
  'info/inspector.cpp',
  'input.cpp',
  'main.cpp',
  'model/classify.cpp',
  'model/model.cpp',
  'model/surprise.cpp',
  'model/train.cpp',
  'options.cpp',
  'output.cpp',
  'output_folder.cpp',
  'progress.cpp',
  'report.cpp',
  'sheet.cpp',
)

bimxml_command = executable('bimxml', cli_sources,
  dependencies: [bimxml_dep, dependency('threads')],
  link_with: cli_parser,
  cpp_args: source_args + ['-DBIMXML_VERSION="@0@"'.format(meson.project_version())],
  install: true,
  install_rpath: install_rpath,
)
install_man('bimxml.1')
meson.override_find_program('bimxml', bimxml_command)
