#include "corpus.hpp"

#include <bimxml/sax.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <random>
#include <sstream>

#include "bimxml/splitter.hpp"

namespace bimxml::bench {
namespace {

namespace fs = std::filesystem;

std::string content_of(const fs::path& file) {
    std::string content(fs::file_size(file), '\0');
    if (!std::ifstream(file, std::ios::binary).read(content.data(), std::ssize(content))) {
        throw Error(ErrorCode::io, "cannot read", {file, 0, {}});
    }
    return content;
}

std::vector<fs::path> entries_of(const fs::path& folder) {
    std::vector<fs::path> entries;
    if (fs::is_directory(folder)) entries.assign(fs::directory_iterator(folder), {});
    std::sort(entries.begin(), entries.end());
    return entries;
}

// By the document's path within the corpus.
std::map<std::string, double> smallest_peers(const fs::path& table) {
    std::map<std::string, double> smallest;
    std::ifstream lines(table);
    for (std::string line; std::getline(lines, line);) {
        std::istringstream cells(line);
        std::string file;
        std::getline(cells, file, '\t');
        for (double size = 0; cells >> size;) {
            if (size > 0 && (!smallest.contains(file) || size < smallest[file])) smallest[file] = size;
        }
    }
    return smallest;
}

void add_documents(Family& family, const fs::path& corpus, const std::map<std::string, double>& peers) {
    for (const fs::path& folder : entries_of(corpus / family.name)) {
        if (!folder.filename().string().starts_with("docs")) continue;
        for (const fs::path& file : entries_of(folder)) {
            family.documents.push_back(content_of(file));
            const auto known = peers.find(file.lexically_relative(corpus));
            if (known != peers.end()) family.smallest_peer.push_back(known->second);
        }
    }
    if (family.smallest_peer.size() != family.documents.size()) family.smallest_peer.clear();
}

Family loose_documents(const fs::path& folder) {
    Family family{"documents"};
    for (const auto& entry : fs::recursive_directory_iterator(folder)) {
        if (entry.is_regular_file() && entry.path().extension() == ".xml")
            family.documents.push_back(content_of(entry));
    }
    if (family.documents.empty()) throw Error(ErrorCode::usage, "no families.tsv and no .xml file", {folder, 0, {}});
    return family;
}

fs::path example(const char* name) { return fs::path(BIMXML_SOURCE_DIR) / "examples/data" / name; }

// Made-up words, a few of them common and most rare.
std::string random_note(std::mt19937& random) {
    std::string note;
    for (auto words = 3 + random() % 12; words > 0; --words) {
        auto word = random() % (8U << random() % 11) + 1;
        for (; word > 0; word /= 60) note += {"bdfgklmnprst"[word % 12], "aeiou"[word / 12 % 5]};
        note += words > 1 ? ' ' : '.';
    }
    return note;
}

}  // namespace

double Family::bytes() const {
    double total = 0;
    for (const std::string& document : documents) total += static_cast<double>(document.size());
    return total;
}

std::shared_ptr<const Schema> Family::compile() const {
    SchemaSettings settings;
    if (!catalog.empty()) settings.catalogs.push_back(catalog);
    return Schema::open(xsd, settings);
}

const std::shared_ptr<const Schema>& Family::schema() const {
    if (compiled || xsd.empty()) return compiled;
    compiled = compile();
    const fs::path file = fs::temp_directory_path() / ("bimxml-bench-" + std::to_string(getpid()) + ".bims");
    std::ofstream(file, std::ios::binary) << as_text(compiled->save());
    bimxmlAddSchema(file.c_str());
    fs::remove(file);
    return compiled;
}

std::vector<Family> load_corpus(const fs::path& folder) {
    std::ifstream table(folder / "families.tsv");
    if (!table) return {loose_documents(folder)};
    const std::map<std::string, double> peers = smallest_peers(folder / "peers.tsv");
    const auto in_corpus = [&folder](const std::string& name) { return name == "-" ? fs::path() : folder / name; };
    std::vector<Family> families;
    for (std::string name, xsd, catalog; table >> name >> xsd >> catalog;) {
        Family family{name, in_corpus(xsd), in_corpus(catalog)};
        for (const fs::path& series : entries_of(folder / name / "series")) {
            families.push_back(load_feed(family, name + "-" + series.filename().string(), series));
        }
        add_documents(family, folder, peers);
        if (!family.documents.empty()) families.push_back(std::move(family));
    }
    return families;
}

std::vector<Family> example_corpus() {
    Family feed = load_feed({"", example("camera.xsd")}, "camera-feed", example("feed.xml"));
    Family frames = feed;
    frames.name = "camera";
    frames.is_feed = false;
    return {frames, scene("scene-5k", 5000), scene("scene-200k", 200000), feed};
}

Family load_feed(const Family& family, const std::string& name, const fs::path& source) {
    Family feed{name, family.xsd, family.catalog};
    feed.is_feed = true;
    for (const fs::path& file : entries_of(source)) feed.documents.push_back(content_of(file));
    if (fs::is_directory(source)) return feed;
    const std::string text = content_of(source);
    DocumentSplitter splitter;
    splitter.push(text);
    while (const auto document = splitter.next()) feed.documents.emplace_back(document->bytes);
    splitter.finish();
    while (const auto document = splitter.next()) feed.documents.emplace_back(document->bytes);
    return feed;
}

Family scene(const std::string& name, std::size_t size) {
    constexpr std::array<const char*, 4> kinds{"person", "bicycle", "car", "dog"};
    std::mt19937 random(1);
    const auto number = [&random](unsigned least, unsigned count) { return std::to_string(least + random() % count); };
    std::string xml = R"(<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.000Z">)";
    xml += "\n  <Picture width=\"7680\" height=\"4320\"/>\n";
    for (unsigned id = 1; xml.size() < size; ++id) {
        xml.append("  <Object id=\"").append(std::to_string(id)).append("\">\n    <Box");
        for (const char* each : {" x=\"", " y=\""}) xml.append(each).append(number(0, 4000)).append("\"");
        for (const char* each : {" width=\"", " height=\""}) xml.append(each).append(number(20, 200)).append("\"");
        xml.append("/>\n    <Label confidence=\"0.").append(number(50, 50)).append("\">");
        xml.append(kinds.at(random() % kinds.size())).append("</Label>\n");
        if (random() % 3 == 0) xml.append("    <Note>").append(random_note(random)).append("</Note>\n");
        xml += "  </Object>\n";
    }
    xml += "</Frame>\n";
    Family family{name, example("camera.xsd")};
    family.documents.push_back(std::move(xml));
    return family;
}

}  // namespace bimxml::bench
