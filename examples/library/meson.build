library_example = executable('live', 'live.cpp', dependencies: bimxml_dep, cpp_args: source_args)
test('library-example', library_example, args: files('../data/camera.xsd'), suite: 'examples')
