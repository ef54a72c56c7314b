#include "stream/folders.hpp"

#include <algorithm>
#include <cstdlib>

#include "bimxml/error.hpp"
#include "bimxml/schema.hpp"
#include "bimxml/xeus.hpp"
#include "bimxml/xpst.hpp"

namespace bimxml {
namespace {

namespace fs = std::filesystem;

std::string environment(const char* name, const std::string& fallback) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != '\0' ? value : fallback;
}

void append_folders(std::string_view list, std::string_view below, std::vector<fs::path>& out) {
    while (!list.empty()) {
        const std::string_view folder = list.substr(0, list.find(':'));
        if (!folder.empty()) out.push_back(below.empty() ? fs::path(folder) : fs::path(folder) / below);
        list.remove_prefix(std::min(list.size(), folder.size() + 1));
    }
}

bool may_hold(const fs::path& file, ResourceKind kind) {
    const fs::path ending = file.extension();
    if (kind == ResourceKind::schema) return ending == ".bims" || ending == ".xsd";
    return ending == (kind == ResourceKind::sheet ? ".sheet" : ".model");
}

// Compiled schemas before XSDs, which take longer to try.
std::vector<fs::path> candidates(const fs::path& folder, ResourceKind kind) {
    std::vector<fs::path> files;
    std::error_code error;
    for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
        std::error_code unknown;
        if (at->is_regular_file(unknown) && may_hold(at->path(), kind)) files.push_back(at->path());
    }
    std::sort(files.begin(), files.end());
    std::stable_partition(files.begin(), files.end(), [](const fs::path& file) { return file.extension() != ".xsd"; });
    return files;
}

}  // namespace

std::vector<fs::path> search_folders() {
    std::vector<fs::path> folders;
    const std::string home = environment("HOME", "");
    append_folders(environment("BIMXML_PATH", ""), "", folders);
    append_folders(environment("XDG_DATA_HOME", home.empty() ? "" : home + "/.local/share"), "bimxml", folders);
    append_folders(environment("XDG_DATA_DIRS", "/usr/local/share:/usr/share"), "bimxml", folders);
    if (std::find(folders.begin(), folders.end(), BIMXML_DATA_DIR) == folders.end())
        folders.emplace_back(BIMXML_DATA_DIR);
    return folders;
}

std::vector<fs::path> resource_files(ResourceKind kind) {
    std::vector<fs::path> files;
    for (const fs::path& folder : search_folders()) {
        for (fs::path& file : candidates(folder, kind)) files.push_back(std::move(file));
    }
    return files;
}

std::shared_ptr<const Resource> try_open(const fs::path& file, ResourceKind kind) {
    try {
        if (kind == ResourceKind::sheet) return Sheet::open(file);
        if (kind == ResourceKind::model) return Model::open(file);
        SchemaSettings settings;
        const fs::path catalog = file.parent_path() / "catalog.xml";
        if (std::error_code unknown; fs::exists(catalog, unknown)) settings.catalogs.push_back(catalog);
        return Schema::open(file, settings);
    } catch (const Error&) {
        return nullptr;
    }
}

}  // namespace bimxml
