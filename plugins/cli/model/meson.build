cli_sources += files('classify.cpp', 'model.cpp', 'surprise.cpp', 'train.cpp')
