// Interning names.
#pragma once

#include <unordered_set>

#include "bimxml/events.hpp"
#include "bits/arena.hpp"
#include "bits/hash_index.hpp"

namespace bimxml {

// For names from different tables, whose ids cannot be compared.
inline bool same_name(const Name& a, const Name& b) {
    return a.local == b.local && a.prefix == b.prefix && a.uri == b.uri;
}

// Gives each distinct name one object, numbered from 0 in order of arrival, that lives until clear().
class NameTable {
public:
    const Name& intern(std::string_view uri, std::string_view prefix, std::string_view local) {
        const std::uint64_t hash = hash_mix(hash_mix(hash_text(local), hash_text(prefix)), hash_text(uri));
        const std::uint32_t known = index_.find(hash, [&](std::uint32_t id) {
            return same_name(*names_[id], {local, prefix, uri});
        });
        if (known != HashIndex::missing) return *names_[known];
        index_.add(hash, size());
        const std::string_view kept_uri = keep_uri(uri);
        return *names_.emplace_back(arena_.make<Name>(arena_.keep(local), arena_.keep(prefix), kept_uri, size()));
    }

    const Name& operator[](std::uint32_t id) const { return *names_[id]; }
    std::uint32_t size() const { return static_cast<std::uint32_t>(names_.size()); }
    std::size_t memory() const { return arena_.memory(); }

    void clear() {
        names_.clear();
        index_.clear();
        if (!long_uris_.empty()) long_uris_ = {};
        arena_.clear();
    }

private:
    // A document spells a URI once and may use it in any number of names, so a long one must not be copied for each.
    std::string_view keep_uri(std::string_view uri) {
        if (!names_.empty() && names_.back()->uri == uri) return names_.back()->uri;
        if (uri.size() <= 128) return arena_.keep(uri);
        const auto known = long_uris_.find(uri);
        return known != long_uris_.end() ? *known : *long_uris_.insert(arena_.keep(uri)).first;
    }

    Arena arena_;
    HashIndex index_;
    std::vector<const Name*> names_;
    std::unordered_set<std::string_view> long_uris_;
};

}  // namespace bimxml
