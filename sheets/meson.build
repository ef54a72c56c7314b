# The library has these built in too; libcodec/xeus/meson.build lists them.
install_data(sheet_files, install_dir: get_option('datadir') / 'bimxml')
