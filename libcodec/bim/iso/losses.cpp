#include "bim/iso/losses.hpp"

#include "bits/fail.hpp"

namespace bimxml::iso {
namespace {

constexpr auto descriptions = std::to_array<std::string_view>({
    "comments",
    "processing instructions",
    "the DOCTYPE",
    "the marks around CDATA",
    "white space between elements",
    "namespace prefixes",
    "xsi:schemaLocation",
    "the spelling of values",
    "whether a default or fixed value was written out",
    "xsi:type and xsi:nil that change nothing",
    "the namespaces of QName values",
});

}  // namespace

void Losses::note(Loss loss, std::uint32_t line) {
    Entry& entry = entries_.at(static_cast<std::size_t>(loss));
    if (!entry.noted) entry.line = line;
    entry.noted = true;
}

void Losses::scan(const Tree& document) {
    for (NodeId id = Tree::document; id != no_node; id = document.following(id, Tree::document)) {
        const Node& node = document[id];
        if (node.kind == NodeKind::comment) note(Loss::comments, 0);
        if (node.kind == NodeKind::instruction) note(Loss::instructions, 0);
        if (node.kind == NodeKind::doctype) note(Loss::doctype, 0);
        if (node.kind == NodeKind::cdata) note(Loss::cdata, 0);
        for (NodeId at = node.first_attribute; at != no_node; at = document[at].next) {
            const Name& name = document.name(at);
            if (document[at].kind == NodeKind::binding && !name.local.empty()) note(Loss::prefixes, 0);
            if (name.uri == xsi_namespace && name.local.ends_with("Location")) note(Loss::locations, 0);
        }
    }
}

void Losses::report(const WarningHandler& on_warning) {
    std::string list;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        Entry& entry = entries_.at(i);
        if (!entry.noted || entry.told) continue;
        entry.told = true;
        list += concat(list.empty() ? "" : ", ", descriptions.at(i));
        if (entry.line != 0) list += concat(" (first at line ", entry.line, ")");
    }
    if (!list.empty() && on_warning) on_warning("standard BiM drops " + list);
}

void Losses::discard() {
    for (Entry& entry : entries_) entry.noted = false;
}

}  // namespace bimxml::iso
