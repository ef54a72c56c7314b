// Prints the objects in an archive that mention a bicycle or a dog.
// Usage: search ARCHIVE
#include <bimxml/error.hpp>
#include <bimxml/search.hpp>

#include <iostream>

namespace {

void search(const char* archive) {
    bimxml::SearchSettings settings;
    settings.keywords = {"bicycle", "dog"};
    settings.path.emplace("//Object");
    bimxml::Searcher searcher(settings);
    searcher.search_file(archive, [](const bimxml::Match& match) {
        std::cout << match.path() << ' ' << match.fragment() << '\n';
        return true;  // go on
    });
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        std::cerr << "usage: search ARCHIVE\n";
        return 2;
    }
    try {
        search(argv[1]);
        return 0;
    } catch (const bimxml::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
