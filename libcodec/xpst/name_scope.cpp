#include "xpst/name_scope.hpp"

#include "bits/fail.hpp"
#include "xml/characters.hpp"

namespace bimxml::xpst {

void NameScope::clear() {
    arena_.clear();
    strings_.assign(1, {""});
    string_index_.clear();
    names_.clear();
    name_index_.clear();
    undo_.clear();
    marks_.clear();
    bind("xml", xml_namespace);
    end_tag();
}

NameScope::Id NameScope::intern(std::string_view text) {
    if (text.empty()) return 0;
    const std::uint64_t hash = hash_text(text);
    const Id known = string_index_.find(hash, [&](Id id) { return strings_[id].text == text; });
    if (known != HashIndex::missing) return known;
    const auto id = static_cast<Id>(strings_.size());
    strings_.push_back({arena_.keep(text)});
    string_index_.add(hash, id);
    return id;
}

void NameScope::close() {
    for (; undo_.size() > marks_.back(); undo_.pop_back()) strings_[undo_.back().first].uri = undo_.back().second;
    marks_.pop_back();
}

Binding NameScope::bind(std::string_view prefix, std::string_view uri) {
    if (!prefix.empty() && !is_ncname(prefix)) fail_corrupt("a prefix is not an XML name");
    const Id prefix_id = intern(prefix);
    const Id uri_id = intern(uri);
    String& bound = strings_[prefix_id];
    if (bound.bound_in == tag_) fail_corrupt("an element declares a prefix twice");
    undo_.emplace_back(prefix_id, bound.uri);
    bound.uri = uri_id;
    bound.bound_in = tag_;
    return {bound.text, strings_[uri_id].text};
}

std::string_view NameScope::uri_of(std::string_view prefix, bool attribute) {
    const Id id = intern(prefix);
    return attribute && id == 0 ? "" : strings_[strings_[id].uri].text;
}

const Name& NameScope::resolve(std::string_view qualified, bool attribute) {
    const std::size_t colon = qualified.find(':');
    const bool prefixed = colon != std::string_view::npos;
    const Id prefix = prefixed ? intern(qualified.substr(0, colon)) : 0;
    const Id local = intern(qualified.substr(prefixed ? colon + 1 : 0));
    const std::array<Id, 3> parts{prefix, local, attribute && !prefixed ? 0 : strings_[prefix].uri};
    const std::uint64_t hash = hash_mix(hash_mix(hash_mix(0, prefix), local), parts[2]);
    if (colon == 0) fail_corrupt("a name starts with a colon");
    const Id known = name_index_.find(hash, [&](Id id) { return names_[id].parts == parts; });
    if (known != HashIndex::missing) return *names_[known].name;
    if (!is_ncname(strings_[local].text) || (prefixed && !is_ncname(strings_[prefix].text))) {
        fail_corrupt("a name is not an XML name");
    }
    const auto id = static_cast<Id>(names_.size());
    names_.push_back(
        {arena_.make<Name>(strings_[local].text, strings_[prefix].text, strings_[parts[2]].text, id), parts});
    name_index_.add(hash, id);
    return *names_.back().name;
}

void NameScope::claim_attribute(std::string_view qualified) {
    if (qualified == "xmlns" || qualified.starts_with("xmlns:")) fail_corrupt("an attribute is called xmlns");
    String& name = strings_[intern(qualified)];
    if (name.claimed_in == tag_) fail_corrupt("an element has an attribute twice");
    name.claimed_in = tag_;
}

}  // namespace bimxml::xpst
