# The targets read the wrappings of the elements too.
if not have_gstreamer
  subdir_done()
endif

fuzz_targets = static_library('fuzz-targets', wrapping_sources,
  'carriers.cpp',
  'consumers.cpp',
  'envelope.cpp',
  'formats.cpp',
  'resources.cpp',
  'samples.cpp',
  'sax.cpp',
  'target.cpp',
  'text.cpp',
  include_directories: elements_include,
  dependencies: [test_support_dep, bimxml_sax_dep, gst_deps],
  override_options: get_option('b_sanitize') == 'none' ? ['optimization=0'] : [],
  build_by_default: false,
)
fuzz_targets_dep = declare_dependency(link_with: fuzz_targets, dependencies: [test_support_dep, bimxml_sax_dep, gst_deps])

suites += {'name': 'fuzz', 'sources': files('seeds_test.cpp'), 'dependencies': fuzz_targets_dep}

# `./dev fuzz` builds this.
if '-fsanitize=fuzzer-no-link' in get_option('cpp_args')
  executable('fuzzer', 'main.cpp', dependencies: fuzz_targets_dep, link_args: '-fsanitize=fuzzer', build_by_default: false)
else
  # Gives the linter a compiler command for it.
  static_library('fuzzer-main', 'main.cpp', dependencies: fuzz_targets_dep, build_by_default: false)
endif
