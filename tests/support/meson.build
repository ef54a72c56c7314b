test_support = static_library('test-support', 'support.cpp', 'random_xml.cpp', 'text.cpp',
  include_directories: test_include,
  dependencies: codec_internal_dep,
  cpp_args: test_args,
  build_by_default: false,
)
test_support_dep = declare_dependency(
  link_with: test_support,
  include_directories: test_include,
  dependencies: codec_internal_dep,
  compile_args: test_args,
)
