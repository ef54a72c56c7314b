# For suites that include cli/run.hpp.
command_test_dep = declare_dependency(compile_args: '-DBIMXML_COMMAND="@0@"'.format(bimxml_command.full_path()))

suites += {
  'name': 'cli',
  'sources': files('coding_test.cpp', 'files_test.cpp', 'info_test.cpp', 'usage_test.cpp'),
  'dependencies': command_test_dep,
  'depends': bimxml_command,
}
