#include "bimxml/resources.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <mutex>

#include "bimxml/error.hpp"
#include "bimxml/schema.hpp"
#include "bimxml/xeus.hpp"
#include "bimxml/xpst.hpp"

namespace bimxml {
namespace {

namespace fs = std::filesystem;
using ResourcePtr = std::shared_ptr<const Resource>;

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

// Null if the file is not one of its kind.
ResourcePtr try_open(const fs::path& file, ResourceKind kind) {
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

}  // namespace

std::string_view to_string(ResourceKind kind) {
    constexpr std::array<std::string_view, 3> names{"schema", "sheet", "model"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string fingerprint_text(Fingerprint fingerprint) {
    std::string text(8, '0');
    for (auto digit = text.rbegin(); digit != text.rend(); ++digit, fingerprint >>= 4)
        *digit = "0123456789abcdef"[fingerprint & 15];
    return text;
}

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

struct Resources::State {
    struct Opened {
        fs::file_time_type written;
        ResourcePtr resource;
    };

    std::mutex added_mutex;
    std::vector<ResourcePtr> added;
    std::mutex opened_mutex;
    std::map<std::pair<ResourceKind, fs::path>, Opened> opened;
};

Resources::Resources() : state_(std::make_unique<State>()) {}
Resources::~Resources() = default;

void Resources::add(ResourcePtr resource) {
    if (!resource) return;
    const std::lock_guard lock(state_->added_mutex);
    state_->added.push_back(std::move(resource));
}

std::vector<ResourcePtr> Resources::added(ResourceKind kind) const {
    const std::lock_guard lock(state_->added_mutex);
    std::vector<ResourcePtr> found = state_->added;
    std::erase_if(found, [kind](const ResourcePtr& each) { return each->kind() != kind; });
    return found;
}

ResourcePtr Resources::find(ResourceKind kind, Fingerprint fingerprint) const {
    const std::lock_guard lock(state_->added_mutex);
    for (auto each = state_->added.rbegin(); each != state_->added.rend(); ++each) {
        if ((*each)->kind() == kind && (*each)->serves(fingerprint)) return *each;
    }
    return nullptr;
}

// Only the exact fingerprint will do: a subset sheet that lies in a folder must not drop content unasked.
ResourcePtr Resources::search(ResourceKind kind, Fingerprint fingerprint) const {
    const std::lock_guard lock(state_->opened_mutex);
    for (const fs::path& folder : search_folders()) {
        for (const fs::path& file : candidates(folder, kind)) {
            std::error_code unknown;
            const fs::file_time_type written = fs::last_write_time(file, unknown);
            const auto [entry, is_new] = state_->opened.try_emplace({kind, file});
            if (is_new || entry->second.written != written) entry->second = {written, try_open(file, kind)};
            const ResourcePtr& resource = entry->second.resource;
            if (resource && resource->fingerprint() == fingerprint) return resource;
        }
    }
    return nullptr;
}

}  // namespace bimxml
