# These build plain programs against what is installed, which a sanitizer's libraries would not link with.
if gtest_dep.found() and get_option('b_sanitize') == 'none' and is_shared_only
  test('install', find_program('staged.sh'),
    args: [meson.project_build_root(), get_option('prefix'), get_option('libdir'), have_gstreamer ? 'plugin' : ''],
    depends: [libbimxml, libbimxml_sax, bimxml_command, have_gstreamer ? gst_plugin : []],
    suite: 'install',
    timeout: 900,
  )
endif
