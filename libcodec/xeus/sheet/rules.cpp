#include "xeus/sheet/rules.hpp"

#include <algorithm>

#include "bits/bytes.hpp"

namespace bimxml::xeus {
namespace {

// The tables as one run of varints and strings. Part of the format.
class Summary {
public:
    explicit Summary(const Rules& rules) {
        add(rules.spaces, rules.names, rules.values, rules.elements, rules.document, rules.words);
    }

    const Bytes& bytes() const { return bytes_; }

private:
    template <class... Parts>
    void add(const Parts&... parts) {
        (put(parts), ...);
    }

    template <class Item>
    void put(const std::vector<Item>& items) {
        put(items.size());
        for (const Item& item : items) put(item);
    }

    void put(std::uint64_t number) { put_varint(bytes_, number); }
    void put(const std::string& text) { put_sized(bytes_, as_bytes(text)); }
    void put(const Space& space) { add(space.prefix, space.uris); }
    void put(const RuleName& name) { add(name.space, name.local); }
    void put(const Codes& codes) { add(codes.bits, codes.of_entry); }
    void put(const AttributeRule& rule) { add(rule.name, rule.value); }
    void put(const ElementRule& rule) { add(rule.name, rule.value + 1U, rule.attributes, rule.children, rule.codes); }

    void put(const ValueRule& rule) {
        add(static_cast<unsigned>(rule.kind), rule.bits, rule.point, rule.count, rule.separator, rule.encoding,
            rule.choices, rule.codes, rule.table_set);
    }

    Bytes bytes_;
};

template <class Items, class Match>
Index position_in(const Items& items, const Match& match) {
    const auto found = std::find_if(items.begin(), items.end(), match);
    return found == items.end() ? none : static_cast<Index>(found - items.begin());
}

}  // namespace

Index Codes::find(std::uint64_t code) const {
    const auto found =
        std::partition_point(by_code.begin(), by_code.end(), [&](Index entry) { return of_entry[entry] < code; });
    return found != by_code.end() && of_entry[*found] == code ? *found : none;
}

Index ElementRule::find_attribute(Index attribute_name) const {
    return position_in(attributes, [&](const AttributeRule& rule) { return rule.name == attribute_name; });
}

Index ElementRule::find_child(Index element) const {
    return position_in(children, [&](Index child) { return child == element; });
}

Index Rules::find_space(std::string_view uri) const {
    const auto found = space_by_uri.find(uri);
    return found == space_by_uri.end() ? none : found->second;
}

Index Rules::find_name(const Name& name) const {
    const Index space = find_space(name.uri);
    if (space == none) return none;
    const auto found = name_by_local[space].find(name.local);
    return found == name_by_local[space].end() ? none : found->second;
}

Index Rules::match_element(const Name& name) const {
    const Index element = find_element(find_name(name));
    if (element != none || !name.uri.empty()) return element;
    const auto usual =
        std::find_if(spaces.begin() + 1, spaces.end(), [](const Space& it) { return it.prefix.empty(); });
    return usual == spaces.end() ? none : find_element(find_name({name.local, "", usual->uris.front()}));
}

Fingerprint fingerprint_of(const Rules& rules) { return checksum(Summary(rules).bytes()); }

}  // namespace bimxml::xeus
