xeus_shapes = executable('xeus-shapes', 'shapes.cpp', dependencies: bimxml_dep, cpp_args: source_args)
