# A document is coded with the first of these sheets that has its root. Streams name them by fingerprint and sheets by
# name, so each is part of the format: add a better one in front, under a new name, and never change or remove one.
sheet_files = []
sheet_entries = ''
foreach name : ['svg', 'rss2', 'atom', 'rss1', 'xmltv', 'sheet', 'generic', 'feed-modules']
  path = '../../sheets' / name + '.sheet'
  sheet_files += files(path)
  sheet_entries += '    BuiltinSheet{"' + name + '", R"sheet(' + import('fs').read(path) + ')sheet"},\n'
endforeach
configure_file(
  input: 'sheet/builtin_sheets.hpp.in',
  output: 'builtin_sheets.hpp',
  configuration: {'entries': sheet_entries},
)

codec_sources += files(
  'payload/compact_reader.cpp',
  'payload/compact_writer.cpp',
  'payload/decoding.cpp',
  'payload/scope.cpp',
  'payload/skip_reader.cpp',
  'payload/skip_writer.cpp',
  'payload/tag_reader.cpp',
  'payload/tag_writer.cpp',
  'sheet/builtin.cpp',
  'sheet/compiler.cpp',
  'sheet/draft.cpp',
  'sheet/draft_text.cpp',
  'sheet/loader.cpp',
  'sheet/rules.cpp',
  'sheet/schema_draft.cpp',
  'sheet/sheet.cpp',
  'sheet/source.cpp',
  'sheet/type_guess.cpp',
  'sheet/value_rules.cpp',
  'sheet/view.cpp',
  'value/alphabet.cpp',
  'value/charset.cpp',
  'value/code_table.cpp',
  'value/date.cpp',
  'value/decimal.cpp',
  'value/graphics.cpp',
  'value/path_matcher.cpp',
  'value/path_output.cpp',
  'value/path_parser.cpp',
  'value/path_reader.cpp',
  'value/path_writer.cpp',
  'value/spelling_reader.cpp',
  'value/spelling_writer.cpp',
  'value/symbol_reader.cpp',
  'value/symbol_writer.cpp',
  'value/table_plan.cpp',
  'value/typed_reader.cpp',
  'value/typed_writer.cpp',
  'value/value_reader.cpp',
  'value/value_writer.cpp',
  'xeus_decoder.cpp',
  'xeus_encoder.cpp',
)
