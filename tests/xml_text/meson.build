suites += {'name': 'xml_text', 'sources': files('encoding_test.cpp', 'entity_test.cpp', 'reader_test.cpp', 'splitter_test.cpp', 'writer_test.cpp')}
