# Folders append to these. A suite is a dictionary with `name` and `sources`, and optionally `dependencies`,
# `depends` (targets that it runs) and `env` (a list of NAME=VALUE). A benchmark has the first three.
suites = []
benchmarks = []

gtest_dep = dependency('gtest_main', required: get_option('tests'), disabler: true)
test_args = ['-DBIMXML_SOURCE_DIR="@0@"'.format(meson.project_source_root())]
test_include = include_directories('.')
subdir('support')

foreach folder : [
  'cli', 'bits', 'xml', 'xml_text', 'path', 'schema', 'values', 'bim', 'iso', 'xeus', 'xpst', 'grammar', 'stream',
  'sax', 'elements', 'layers', 'everyday', 'manual', 'install', 'golden', 'fuzz', 'limits',
]
  subdir(folder)
endforeach

foreach suite : suites
  program = executable(suite['name'] + '-test', suite['sources'],
    dependencies: [gtest_dep, test_support_dep] + suite.get('dependencies', []),
    override_options: ['optimization=0'],
    build_by_default: false,
  )
  test(suite['name'], program,
    suite: suite['name'],
    protocol: 'gtest',
    depends: suite.get('depends', []),
    env: suite.get('env', []),
    timeout: 900,
  )
endforeach

subdir('bench')
