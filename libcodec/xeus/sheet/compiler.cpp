#include "xeus/sheet/compiler.hpp"

#include "xeus/sheet/value_rules.hpp"
#include "xml/characters.hpp"
#include "xml/qname.hpp"

namespace bimxml::xeus {
namespace {

// Lists of names multiply what a short sheet can ask for.
constexpr std::uint64_t max_work = 1U << 28;
constexpr std::uint64_t work_for_an_entry = 128;
constexpr std::size_t max_words_size = 1U << 16;

template <class Item>
Index append(std::vector<Item>& items, Item item) {
    items.push_back(std::move(item));
    return static_cast<Index>(items.size() - 1);
}

class Compiler {
public:
    explicit Compiler(SheetParts& parts) : rules_(parts.rules), defined_(parts.definitions) {
        if (parts.extends) {
            rules_ = parts.extends->parts().rules;
            defined_ = parts.extends->parts().definitions;
            return;
        }
        rules_.space_by_uri = {{"", add_space("", "")}, {std::string(xml_namespace), add_space("xml", xml_namespace)}};
        defined_.prefixes = {{"xml", 1}};
        defined_.types["char"] = append(rules_.values, predefined_value_rule("char").value_or(ValueRule{}));
        defined_.table_sets = {{ValueKind::text, ""}};
    }

    void compile(const Source& head, const Source& body) {
        head.allow("", "title namespace root extends reads words");
        body.allow("", "type attlist children element");
        for (const Source& source : head.children("namespace")) read_namespace(source);
        for (const Source& source : head.children("words")) read_words(source);
        for (const Source& source : body.children("element")) declare_elements(source);
        for (const Source& source : head.children("root")) read_root(source);
        for (const Source& source : body.children()) read_definition(source);
    }

private:
    Index add_space(std::string_view prefix, std::string_view uri) {
        rules_.name_by_local.emplace_back();
        return append(rules_.spaces, {std::string(prefix), {std::string(uri)}});
    }

    void read_namespace(const Source& source) {
        source.allow("prefix uri also");
        const std::string_view prefix = source.find("prefix").value_or("");
        const std::string_view uri = source.get("uri");
        if (!prefix.empty() && !is_ncname(prefix)) source.refuse("'", prefix, "' cannot be a prefix");
        Index space = rules_.find_space(uri);
        if (space == none) space = rules_.space_by_uri[std::string(uri)] = add_space(prefix, uri);
        if (!own_prefixes_.emplace(prefix, space).second) source.refuse("the prefix '", prefix, "' is declared twice");
        defined_.prefixes[std::string(prefix)] = space;
        for (const std::string_view other : words_of(source.find("also").value_or(""))) {
            const auto [entry, added] = rules_.space_by_uri.emplace(other, space);
            if (entry->second != space) source.refuse("'", other, "' belongs to another namespace of the sheet");
            if (added) rules_.spaces[space].uris.emplace_back(other);
        }
    }

    void read_words(const Source& source) {
        source.allow("", "#text");
        const std::string text = source.text();
        for (std::string_view rest = trimmed(text); !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rules_.words += concat(trimmed(line), '\0');
            rest = trimmed(rest.substr(line.size()));
        }
        if (rules_.words.size() > max_words_size) source.refuse("<words> hold at most ", max_words_size, " bytes");
    }

    Index intern(const Source& source, std::string_view qname, bool of_element) {
        const auto [prefix, local] = split_name(qname);
        const bool prefixed = !prefix.empty();
        if (!is_ncname(local)) source.refuse("'", qname, "' is not an XML name");
        const auto bound = defined_.prefixes.find(prefix);
        if (prefixed && bound == defined_.prefixes.end()) source.refuse("no <namespace> has the prefix '", prefix, "'");
        const Index space = bound != defined_.prefixes.end() && (prefixed || of_element) ? bound->second : 0;
        const auto [entry, added] = rules_.name_by_local[space].try_emplace(std::string(local), rules_.names.size());
        if (added) {
            rules_.names.push_back({space, std::string(local)});
            rules_.element_by_name.push_back(none);
        }
        return entry->second;
    }

    std::vector<Index> names_in(const Source& source, std::string_view attribute, bool of_element) {
        std::vector<Index> names;
        for (const std::string_view qname : words_of(source.get(attribute))) {
            names.push_back(intern(source, qname, of_element));
        }
        if (names.empty()) source.refuse("the attribute '", attribute, "' is empty");
        return names;
    }

    std::vector<Index> former_names(const Source& source, const std::vector<Index>& names, bool of_element) {
        if (!source.find("was")) return names;
        std::vector<Index> former = names_in(source, "was", of_element);
        if (former.size() != names.size()) source.refuse("'was' and 'name' must list as many names");
        return former;
    }

    void declare_elements(const Source& source) {
        source.allow("name was type", "attlist element_value children");
        const std::vector<Index> names = names_in(source, "name", true);
        const std::vector<Index> former = former_names(source, names, true);
        for (std::size_t i = 0; i < names.size(); ++i) {
            Index& element = rules_.element_by_name[names[i]];
            if (element == none) element = append(rules_.elements, {names[i], names[i], none, {}, {}, {}});
            if (former[i] != names[i]) rules_.elements[element].was = former[i];
        }
    }

    std::vector<Index> elements_in(const Source& source) {
        std::vector<Index> elements;
        for (const Index name : names_in(source, "name", true)) {
            elements.push_back(rules_.find_element(name));
            if (elements.back() == none) source.refuse("no <element> has the name '", rules_.names[name].local, "'");
        }
        return elements;
    }

    void read_root(const Source& source) {
        source.allow("name");
        std::vector<ChildEntry> roots;
        for (const Index element : elements_in(source)) roots.push_back({element, {}});
        add_children(source, rules_.document, roots);
    }

    void read_definition(const Source& source) {
        if (source.name() == "type") {
            source.allow("id type", type_elements);
            define(source, defined_.types, value_of(source, source));
        } else if (source.name() == "attlist") {
            source.allow("id use", "attr");
            define(source, defined_.attribute_lists, read_attributes(source));
        } else if (source.name() == "children") {
            source.allow("id use", "child_element");
            define(source, defined_.child_lists, read_children(source));
        } else {
            read_element(source);
        }
    }

    template <class Map, class Item>
    static void define(const Source& source, Map& map, Item item) {
        const std::string_view id = source.get("id");
        if (predefined_value_rule(id) && source.name() == "type") source.refuse("the type '", id, "' is predefined");
        if (!map.emplace(id, std::move(item)).second)
            source.refuse("<", source.name(), "> '", id, "' is defined twice");
    }

    template <class Map>
    static const typename Map::mapped_type& defined(const Source& source, const Map& map, std::string_view what,
                                                    std::string_view id) {
        const auto found = map.find(id);
        if (found == map.end()) source.refuse("no <", what, "> above this line has the id '", id, "'");
        return found->second;
    }

    Index add_value(const Source& source, ValueRule rule, std::string_view table_id) {
        auto& sets = defined_.table_sets;
        const std::pair<ValueKind, std::string> set{rule.kind, table_id};
        rule.table_set = static_cast<Index>(std::find(sets.begin(), sets.end(), set) - sets.begin());
        if (rule.table_set == sets.size()) sets.push_back(set);
        if (sets.size() > max_table_sets) source.refuse("a sheet has at most ", max_table_sets, " Huffman tables");
        rules_.table_sets = sets.size();
        return append(rules_.values, std::move(rule));
    }

    // The type that `owner` names, or that `holder` spells out, or else text.
    Index value_of(const Source& owner, const std::optional<Source>& holder) {
        const auto id = owner.find("type");
        const auto spelled = holder ? holder->child("") : std::nullopt;
        if (id && spelled) owner.refuse("<", owner.name(), "> has both the attribute 'type' and a type inside");
        if (spelled) return add_value(*spelled, read_value_rule(*spelled), spelled->find("huffman").value_or(""));
        if (!id) return 0;
        if (auto rule = predefined_value_rule(*id); rule && !defined_.types.contains(*id)) {
            defined_.types.emplace(*id, add_value(owner, std::move(*rule), ""));
        }
        return defined(owner, defined_.types, "type", *id);
    }

    Index value_under(const Source& owner, std::string_view holder_name) {
        const auto holder = owner.child(holder_name);
        if (holder) holder->allow("", type_elements);
        return value_of(owner, holder);
    }

    // An entry that is there already is replaced.
    template <class Entry>
    void merge(const Source& source, std::vector<Entry>& into, const std::vector<Entry>& more, Index Entry::*key) {
        for (const Entry& entry : more) {
            spend(source, into.size() + work_for_an_entry);
            const auto found =
                std::find_if(into.begin(), into.end(), [&](const Entry& old) { return old.*key == entry.*key; });
            (found == into.end() ? into.emplace_back() : *found) = entry;
            if (into.size() > max_list_size) source.refuse("a list has at most ", max_list_size, " names");
        }
    }

    void spend(const Source& source, std::uint64_t work) {
        work_ += work;
        if (work_ > max_work) source.refuse("the sheet is too large once its lists are expanded");
    }

    std::vector<AttributeRule> read_attributes(const Source& list) {
        std::vector<AttributeRule> attributes;
        for (const std::string_view id : words_of(list.find("use").value_or(""))) {
            merge(list, attributes, defined(list, defined_.attribute_lists, "attlist", id), &AttributeRule::name);
        }
        for (const Source& source : list.children()) {
            source.allow("name was type", "value");
            const std::vector<Index> names = names_in(source, "name", false);
            const std::vector<Index> former = former_names(source, names, false);
            const Index value = value_under(source, "value");
            for (std::size_t i = 0; i < names.size(); ++i) {
                merge(source, attributes, {{names[i], value, former[i]}}, &AttributeRule::name);
            }
        }
        return attributes;
    }

    std::vector<ChildEntry> read_children(const Source& list) {
        std::vector<ChildEntry> children;
        for (const std::string_view id : words_of(list.find("use").value_or(""))) {
            merge(list, children, defined(list, defined_.child_lists, "children", id), &ChildEntry::element);
        }
        for (const Source& source : list.children()) {
            source.allow("name code");
            const std::vector<Index> elements = elements_in(source);
            const auto code = source.code(list.number("bit", 0, 16));
            if (code && elements.size() > 1) source.refuse("a code is for one name");
            for (const Index element : elements) merge(source, children, {{element, code}}, &ChildEntry::element);
        }
        return children;
    }

    // The children that are there already keep their codes.
    void add_children(const Source& source, ElementRule& rule, const std::vector<ChildEntry>& more) {
        std::vector<std::optional<std::uint32_t>> codes(rule.codes.of_entry.begin(), rule.codes.of_entry.end());
        spend(source, (codes.size() + more.size()) * (work_for_an_entry + codes.size() + more.size()));
        for (const ChildEntry& entry : more) {
            if (rule.find_child(entry.element) != none) continue;
            rule.children.push_back(entry.element);
            codes.push_back(entry.code);
        }
        if (codes.size() > max_list_size) source.refuse("a list has at most ", max_list_size, " names");
        rule.codes = assign_codes(codes, source.number("bit", 0, 16), source);
    }

    void read_element(const Source& source) {
        const auto attribute_list = source.child("attlist");
        const auto child_list = source.child("children");
        if (attribute_list) attribute_list->allow("use", "attr");
        if (child_list) child_list->allow("use bit", "child_element");
        const auto attributes = attribute_list ? read_attributes(*attribute_list) : std::vector<AttributeRule>{};
        const auto children = child_list ? read_children(*child_list) : std::vector<ChildEntry>{};
        const bool has_value = source.find("type") || source.child("element_value");
        const Index value = has_value ? value_under(source, "element_value") : none;
        for (const Index element : elements_in(source)) {
            ElementRule& rule = rules_.elements[element];
            merge(source, rule.attributes, attributes, &AttributeRule::name);
            if (child_list) add_children(*child_list, rule, children);
            if (has_value) rule.value = value;
        }
    }

    Rules& rules_;
    Definitions& defined_;
    std::map<std::string_view, Index> own_prefixes_;
    std::uint64_t work_ = 0;
};

}  // namespace

void compile_sheet(const Source& sheet, SheetParts& parts) {
    const auto head = sheet.child("head");
    const auto body = sheet.child("body");
    if (!head || !body) sheet.refuse("<xeus> needs a <head> and a <body>");
    Compiler(parts).compile(*head, *body);
    parts.fingerprint = fingerprint_of(parts.rules);
}

}  // namespace bimxml::xeus
