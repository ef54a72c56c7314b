library_examples = []
foreach name : ['first', 'live', 'search']
  library_examples += executable(name, name + '.cpp', dependencies: bimxml_dep, cpp_args: source_args)
endforeach
test('library-example', library_examples[1], args: files('../data/camera.xsd'), suite: 'examples')
