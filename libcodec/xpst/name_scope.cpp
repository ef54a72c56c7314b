#include "xpst/name_scope.hpp"

#include <utility>

#include "bits/fail.hpp"
#include "xml/characters.hpp"
#include "xml/qname.hpp"

namespace bimxml::xpst {

void NameScope::clear() {
    prefixes_.clear();
    uses_.clear();
    arena_.clear();
    names_.clear();
    name_index_.clear();
    marks_.clear();
}

NameScope::Uses& NameScope::uses_of(Id id) {
    if (id >= uses_.size()) uses_.resize(id + std::size_t{1});
    return uses_[id];
}

void NameScope::close() {
    prefixes_.leave(marks_.back());
    marks_.pop_back();
}

Binding NameScope::bind(std::string_view prefix, std::string_view uri) {
    if (!prefix.empty() && !is_ncname(prefix)) fail_corrupt("a prefix is not an XML name");
    const PrefixScope::Declared declared = prefixes_.declare(prefix, uri);
    if (std::exchange(uses_of(declared.prefix).bound_in, tag_) == tag_)
        fail_corrupt("an element declares a prefix twice");
    prefixes_.enter(declared);
    return declared.binding;
}

const Name& NameScope::resolve(std::string_view qualified, bool attribute) {
    const SplitName written = split_name(qualified);
    const Id prefix = prefixes_.intern(written.qualifier);
    const Id local = prefixes_.intern(written.local);
    const Id uri = prefixes_.uri_of(prefix, attribute);
    const std::array parts{prefix, local, uri};
    const std::uint64_t hash = hash_mix(hash_mix(hash_mix(0, prefix), local), uri);
    const Id known = name_index_.find(hash, [&](Id id) { return names_[id].parts == parts; });
    if (known != HashIndex::missing) return *names_[known].name;
    if (!is_ncname(written.local) || (prefix != 0 && !is_ncname(written.qualifier)))
        fail_corrupt("a name is not an XML name");
    const auto id = static_cast<Id>(names_.size());
    names_.push_back(
        {arena_.make<Name>(prefixes_.text(local), prefixes_.text(prefix), prefixes_.text(uri), id), parts});
    name_index_.add(hash, id);
    return *names_.back().name;
}

void NameScope::claim_attribute(std::string_view qualified) {
    if (qualified == "xmlns" || qualified.starts_with("xmlns:")) fail_corrupt("an attribute is called xmlns");
    if (std::exchange(uses_of(prefixes_.intern(qualified)).claimed_in, tag_) == tag_)
        fail_corrupt("an element has an attribute twice");
}

}  // namespace bimxml::xpst
