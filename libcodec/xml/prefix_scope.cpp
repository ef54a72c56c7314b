#include "xml/prefix_scope.hpp"

#include <utility>

namespace bimxml {

void PrefixScope::clear() {
    arena_.clear();
    strings_.assign(1, {});
    index_.clear();
    enter(declare("xml", xml_namespace));
    undo_.clear();
}

PrefixScope::Id PrefixScope::intern(std::string_view text) {
    if (text.empty()) return 0;
    const std::uint64_t hash = hash_text(text);
    const Id known = index_.find(hash, [&](Id id) { return strings_[id].text == text; });
    if (known != HashIndex::missing) return known;
    const auto id = static_cast<Id>(strings_.size());
    strings_.push_back({arena_.keep(text)});
    index_.add(hash, id);
    return id;
}

PrefixScope::Declared PrefixScope::declare(std::string_view prefix, std::string_view uri) {
    const Id prefix_id = intern(prefix);
    const Id uri_id = intern(uri);
    return {{text(prefix_id), text(uri_id)}, prefix_id, uri_id};
}

void PrefixScope::enter(const Declared& declared) {
    undo_.emplace_back(declared.prefix, std::exchange(strings_[declared.prefix].uri, declared.uri));
}

void PrefixScope::leave(std::size_t mark) {
    for (; undo_.size() > mark; undo_.pop_back()) strings_[undo_.back().first].uri = undo_.back().second;
}

}  // namespace bimxml
