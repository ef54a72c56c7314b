benchmark_dep = dependency('benchmark', required: get_option('benchmarks'), include_type: 'system')
if not benchmark_dep.found()
  subdir_done()
endif

# The comparison with other parsers goes through the shared libraries, as a user's program does.
executable('compare-bench',
  'chart.cpp',
  'coders.cpp',
  'corpus.cpp',
  'main.cpp',
  'measure.cpp',
  'peers.cpp',
  'summary.cpp',
  dependencies: [
    benchmark_dep,
    bimxml_dep,
    bimxml_sax_dep,
    dependency('expat', include_type: 'system'),
    dependency('libzstd'),
    dependency('pugixml', include_type: 'system'),
    dependency('zlib'),
  ],
  cpp_args: test_args,
)

foreach each : benchmarks
  executable(each['name'] + '-bench', each['sources'],
    dependencies: [benchmark_dep, test_support_dep] + each.get('dependencies', []),
  )
endforeach
