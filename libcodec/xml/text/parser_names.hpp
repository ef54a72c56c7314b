// Names as libxml2 reports them, turned into Name objects without reading their text again.
#pragma once

#include "bimxml/events.hpp"
#include "bits/arena.hpp"
#include "bits/hash_index.hpp"
#include "xml/text/entities.hpp"

namespace bimxml {

// libxml2 interns the three parts in its dictionary, so addresses tell names apart. Clear this with the dictionary.
class ParserNames {
public:
    const Name& find(const xmlChar* local, const xmlChar* prefix, const xmlChar* uri) {
        const auto address = [](const xmlChar* text) { return std::uint64_t{reinterpret_cast<std::uintptr_t>(text)}; };
        const std::uint64_t hash = hash_mix(address(prefix) * 31 + address(uri), address(local) << 7);
        const std::uint32_t known = index_.find(hash, [&](std::uint32_t id) {
            const Entry& entry = *entries_[id];
            return entry.local == local && entry.prefix == prefix && entry.uri == uri;
        });
        if (known != HashIndex::missing) return entries_[known]->name;
        index_.add(hash, size());
        const Name name{view_of(local), view_of(prefix), view_of(uri), size()};
        return entries_.emplace_back(arena_.make<Entry>(local, prefix, uri, name))->name;
    }

    std::uint32_t size() const { return static_cast<std::uint32_t>(entries_.size()); }

    void clear() {
        entries_.clear();
        index_.clear();
        arena_.clear();
    }

private:
    struct Entry {
        const xmlChar* local;
        const xmlChar* prefix;
        const xmlChar* uri;
        Name name;
    };

    Arena arena_;
    HashIndex index_;
    std::vector<const Entry*> entries_;
};

}  // namespace bimxml
