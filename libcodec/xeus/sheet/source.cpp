#include "xeus/sheet/source.hpp"

#include <algorithm>
#include <charconv>
#include <numeric>
#include <set>

#include "bits/bytes.hpp"
#include "xml/characters.hpp"

namespace bimxml::xeus {
namespace {

constexpr std::uint32_t max_quantity = 65535;

std::optional<std::size_t> position_of(std::string_view word, std::string_view list) {
    const std::vector<std::string_view> words = words_of(list);
    const auto found = std::find(words.begin(), words.end(), word);
    if (found == words.end()) return {};
    return static_cast<std::size_t>(found - words.begin());
}

std::string expectation(std::string_view list) {
    std::string text;
    for (const std::string_view word : words_of(list)) text += concat(text.empty() ? "; expected " : ", ", word);
    return text;
}

std::optional<std::uint32_t> whole_number(std::string_view text, int base) {
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    if (error != std::errc{} || end != text.data() + text.size()) return {};
    return value;
}

}  // namespace

void Source::allow(std::string_view attributes, std::string_view children) const {
    const Tree& tree = *tree_;
    for (NodeId at = tree[node_].first_attribute; at != no_node; at = tree[at].next) {
        const Name& attribute = tree.name(at);
        if (tree[at].kind == NodeKind::attribute && attribute.uri.empty() &&
            !position_of(attribute.local, attributes)) {
            refuse("<", name(), "> has no attribute '", attribute.local, "'", expectation(attributes));
        }
    }
    for (NodeId at = tree[node_].first_child; at != no_node; at = tree[at].next) {
        const bool is_text = tree[at].kind == NodeKind::text || tree[at].kind == NodeKind::cdata;
        if (is_text && !position_of("#text", children)) refuse("<", name(), "> cannot hold text");
    }
    for (const Source& inner : this->children()) {
        if (position_of(inner.name(), children)) continue;
        inner.refuse("<", name(), "> cannot hold <", inner.name(), ">", expectation(children));
    }
}

std::vector<Source> Source::children(std::string_view name) const {
    const Tree& tree = *tree_;
    std::vector<Source> found;
    for (NodeId at = tree[node_].first_child; at != no_node; at = tree[at].next) {
        if (tree[at].kind != NodeKind::element || !tree.name(at).uri.empty()) continue;
        if (name.empty() || tree.name(at).local == name) found.emplace_back(tree, at);
    }
    return found;
}

std::optional<Source> Source::child(std::string_view name) const {
    const std::vector<Source> found = children(name);
    if (found.size() > 1) found[1].refuse("<", this->name(), "> takes only one ", name.empty() ? "type" : name);
    if (found.empty()) return {};
    return found.front();
}

std::optional<std::string_view> Source::find(std::string_view attribute) const {
    const NodeId found = tree_->attribute(node_, attribute, "");
    if (found == no_node) return {};
    return tree_->value(found);
}

std::string_view Source::get(std::string_view attribute) const {
    const auto value = find(attribute);
    if (!value) refuse("<", name(), "> needs the attribute '", attribute, "'");
    return *value;
}

std::optional<std::uint32_t> Source::number(std::string_view attribute, std::uint32_t least, std::uint32_t most) const {
    const auto text = find(attribute);
    if (!text) return {};
    const auto value = whole_number(trimmed(*text), 10);
    if (!value || *value < least || *value > most) {
        refuse(attribute, "=\"", *text, "\" is not a number from ", least, " to ", most);
    }
    return value;
}

std::uint32_t Source::quantity(std::string_view attribute, std::uint32_t preset) const {
    return find(attribute) == "implied" ? 0 : number(attribute, 1, max_quantity).value_or(preset);
}

std::optional<std::size_t> Source::option(std::string_view attribute, std::string_view options) const {
    const auto text = find(attribute);
    if (!text) return {};
    const auto position = position_of(*text, options);
    if (!position) refuse("unknown ", attribute, " '", *text, "'", expectation(options));
    return position;
}

std::optional<std::uint32_t> Source::code(std::optional<std::uint32_t> bits) const {
    const auto text = find("code");
    if (!text) return {};
    const auto value = whole_number(*text, 2);
    if (!value || text->size() > 16) refuse("code=\"", *text, "\" is not 1 to 16 binary digits");
    if (bits && text->size() != *bits) refuse("code=\"", *text, "\" does not have the width of bit=\"", *bits, "\"");
    return value;
}

Codes assign_codes(std::span<const std::optional<std::uint32_t>> wanted, std::optional<std::uint32_t> bits,
                   const Source& source) {
    std::set<std::uint32_t> taken;
    for (const auto& code : wanted) {
        if (code && !taken.insert(*code).second) source.refuse("two entries of <", source.name(), "> have one code");
    }
    Codes codes;
    std::uint32_t next = 0;
    for (const auto& code : wanted) {
        while (!code && taken.contains(next)) ++next;
        codes.of_entry.push_back(code ? *code : next++);
        codes.bits = std::max(codes.bits, width_of(codes.of_entry.back()));
    }
    if (bits && *bits < codes.bits) source.refuse("bit=\"", *bits, "\" is too few; these codes need ", codes.bits);
    codes.bits = bits.value_or(codes.bits);
    codes.by_code.resize(wanted.size());
    std::iota(codes.by_code.begin(), codes.by_code.end(), 0U);
    std::sort(codes.by_code.begin(), codes.by_code.end(),
              [&](Index a, Index b) { return codes.of_entry[a] < codes.of_entry[b]; });
    return codes;
}

}  // namespace bimxml::xeus
