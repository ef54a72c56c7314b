#include "bimxml/resources.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <mutex>

#include "stream/folders.hpp"

namespace bimxml {
namespace {

namespace fs = std::filesystem;
using ResourcePtr = std::shared_ptr<const Resource>;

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
    for (const fs::path& file : resource_files(kind)) {
        std::error_code unknown;
        const fs::file_time_type written = fs::last_write_time(file, unknown);
        const auto [entry, is_new] = state_->opened.try_emplace({kind, file});
        if (is_new || entry->second.written != written) entry->second = {written, try_open(file, kind)};
        const ResourcePtr& resource = entry->second.resource;
        if (resource && resource->fingerprint() == fingerprint) return resource;
    }
    return nullptr;
}

}  // namespace bimxml
