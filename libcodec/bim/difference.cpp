#include "bim/difference.hpp"

#include "bits/hash_index.hpp"
#include "xml/name_table.hpp"

namespace bimxml::bim {
namespace {

using Kind = ChildEdit::Kind;

constexpr std::uint32_t unpaired = 0xFFFFFFFF;
// Children are paired by these in turn, each pass within the gaps that the one before left.
enum Pass : unsigned { by_subtree, by_identifier, by_name, by_line };

bool is_identifier(std::string_view local) {
    return local.ends_with("id") || local.ends_with("Id") || local.ends_with("ID") || local.ends_with("IDRef") ||
           local == "key" || local == "name" || local == "Name" || local == "token";
}

NodeId next_binding(const Tree& tree, NodeId at) {
    while (at != no_node && tree[at].kind != NodeKind::binding) at = tree[at].next;
    return at;
}

bool same_bindings(const Tree& a, NodeId in_a, const Tree& b, NodeId in_b) {
    NodeId x = next_binding(a, a[in_a].first_attribute);
    NodeId y = next_binding(b, b[in_b].first_attribute);
    for (; x != no_node && y != no_node; x = next_binding(a, a[x].next), y = next_binding(b, b[y].next)) {
        if (a.name(x).local != b.name(y).local || a.value(x) != b.value(y)) return false;
    }
    return x == y;
}

std::optional<std::string_view> cast_of(const Tree& tree, NodeId element) {
    const NodeId cast = tree.attribute(element, "type", xsi_namespace);
    return cast == no_node ? std::nullopt : std::optional(tree.value(cast));
}

void list_children(const Tree& tree, NodeId parent, std::vector<NodeId>& out) {
    out.clear();
    for (NodeId at = tree[parent].first_child; at != no_node; at = tree[at].next) out.push_back(at);
}

}  // namespace

NodeId find_namesake(const Tree& tree, NodeId element, const Tree& other, NodeId attribute, NodeId& hint) {
    const NodeId first = tree[element].first_attribute;
    if (first == no_node) return no_node;
    if (hint == no_node) hint = first;
    const NodeId start = hint;
    do {
        const NodeId at = hint;
        hint = tree[at].next == no_node ? first : tree[at].next;
        if (tree[at].kind == NodeKind::attribute && same_name(tree.name(at), other.name(attribute))) return at;
    } while (hint != start);
    return no_node;
}

// Children first. A sum makes the order of attributes count for nothing.
void Difference::Side::measure(const Tree& given) {
    tree = &given;
    names.assign(given.name_count(), 0);
    hashes.resize(given.id_count());
    values.resize(given.id_count());
    children.clear();
    for (NodeId at = Tree::document; at != no_node; at = given.following(at, Tree::document)) children.push_back(at);
    const auto own_hash = [&](NodeId at) {
        std::uint64_t& name = names[given[at].name];
        if (name == 0) name = hash_mix(hash_text(given.name(at).local), given.name(at).prefix.size());
        const std::uint64_t hash = name + static_cast<unsigned>(given[at].kind);
        return hash_mix(hash, given[at].value.size == 0 ? 0 : hash_text(given.value(at)));
    };
    for (auto node = children.rbegin(); node != children.rend(); ++node) {
        std::uint64_t hash = hash_mix(own_hash(*node), given[*node].lead.size);
        std::uint32_t count = given[*node].kind == NodeKind::element ? 0 : 1;
        for (NodeId at = given[*node].first_attribute; at != no_node; at = given[at].next, ++count)
            hash += own_hash(at);
        for (NodeId at = given[*node].first_child; at != no_node; at = given[at].next) {
            hash = hash_mix(hash, hashes[at]);
            count += values[at];
        }
        hashes[*node] = hash;
        values[*node] = count;
    }
}

std::uint64_t Difference::Side::key(NodeId node, unsigned pass) const {
    if (pass == by_subtree) return hashes[node];
    if (pass == by_line) return (*tree)[node].line;
    std::uint64_t key = names[(*tree)[node].name] + static_cast<unsigned>((*tree)[node].kind);
    for (NodeId at = (*tree)[node].first_attribute; pass == by_identifier && at != no_node; at = (*tree)[at].next) {
        if (is_identifier(tree->name(at).local)) key += hash_mix(names[(*tree)[at].name], hash_text(tree->value(at)));
    }
    return key;
}

bool Difference::find(const Tree& before, const Tree& after, Identity identity) {
    identity_ = identity;
    before_.tree = &before;
    after_.tree = &after;
    if (before.declaration() != after.declaration() || before.root() == no_node ||
        !can_become(before.root(), after.root()))
        return false;
    before_.measure(before);
    after_.measure(after);
    changes_.assign(1, {Tree::document, Tree::document});
    edits_.clear();
    for (std::uint32_t index = 0; index < changes_.size(); ++index) compare(index);
    for (auto change = changes_.rbegin(); change != changes_.rend(); ++change) summarise(*change);
    const auto drops_root = [&](const ChildEdit& edit) {
        return edit.kind == Kind::remove && edit.before == before.root();
    };
    return std::none_of(edits(changes_[0]).begin(), edits(changes_[0]).end(), drops_root);
}

// A patch changes no name, binding or cast, so the types of the nodes inside stay as they are.
bool Difference::can_become(NodeId before, NodeId after) const {
    const Tree& a = *before_.tree;
    const Tree& b = *after_.tree;
    if (a[before].kind != b[after].kind || a[before].fragment != b[after].fragment) return false;
    if (a[before].kind != NodeKind::element) return true;
    if (identity_ == Identity::by_line && a[before].fragment) return true;
    return same_name(a.name(before), b.name(after)) && same_bindings(a, before, b, after) &&
           cast_of(a, before) == cast_of(b, after);
}

// Equal subtrees must also have the same fragments.
bool Difference::is_same(NodeId before, NodeId after) const {
    const Tree& a = *before_.tree;
    const Tree& b = *after_.tree;
    if (identity_ == Identity::by_line || before_.hashes[before] != after_.hashes[after]) return false;
    if (a.lead(before) != b.lead(after) || !equal(a, before, b, after)) return false;
    for (NodeId x = before, y = after; x != no_node; x = a.following(x, before), y = b.following(y, after)) {
        if (a[x].fragment != b[y].fragment || !same_bindings(a, x, b, y)) return false;
    }
    return true;
}

void Difference::compare_own(Change& change) const {
    const Tree& a = *before_.tree;
    const Tree& b = *after_.tree;
    if (identity_ == Identity::by_line && a[change.before].fragment) return;
    const bool same_value = a.value(change.before) == b.value(change.after);
    const bool is_element = a[change.before].kind == NodeKind::element;
    change.values_only = a.lead(change.before) == b.lead(change.after) && (same_value || !is_element);
    change.changed_values = same_value ? 0 : 1;
    std::int64_t more = 0;
    NodeId hint = no_node;
    for (NodeId at = b[change.after].first_attribute; at != no_node; at = b[at].next)
        more += b[at].kind == NodeKind::attribute ? 1 : 0;
    for (NodeId at = a[change.before].first_attribute; at != no_node; at = a[at].next) {
        if (a[at].kind != NodeKind::attribute) continue;
        const NodeId namesake = find_namesake(b, change.after, a, at, hint);
        --more;
        change.values_only &= namesake != no_node;
        change.changed_values += namesake != no_node && a.value(at) != b.value(namesake) ? 1U : 0U;
    }
    change.values_only &= more == 0;
    change.own = change.changed_values != 0 || !change.values_only;
}

void Difference::pair_stretch(const Stretch& stretch) {
    const auto fill_keys = [&](Side& side, std::uint32_t first, std::uint32_t end) {
        side.keys.clear();
        for (std::uint32_t i = first; i < end; ++i) side.keys.push_back(side.key(side.children[i], stretch.pass));
    };
    fill_keys(before_, stretch.first.before, stretch.end.before);
    fill_keys(after_, stretch.first.after, stretch.end.after);
    aligner_.align(before_.keys, after_.keys, found_);
    Pairing next = stretch.first;
    const auto leave_gap = [&](const Pairing& end) {
        if (stretch.pass < by_name && next.before < end.before && next.after < end.after)
            stretches_.push_back({next, end, stretch.pass + 1});
    };
    for (const Pairing& found : found_) {
        const Pairing at{stretch.first.before + found.before, stretch.first.after + found.after};
        if (!can_become(before_.children[at.before], after_.children[at.after])) continue;
        partners_[at.after] = at.before;
        leave_gap(at);
        next = {at.before + 1, at.after + 1};
    }
    leave_gap(stretch.end);
}

void Difference::pair_children() {
    const Pairing end{static_cast<std::uint32_t>(before_.children.size()),
                      static_cast<std::uint32_t>(after_.children.size())};
    partners_.assign(end.after, unpaired);
    if (end.before == 0 || end.after == 0) return;
    const bool no_choice = end.before == 1 && end.after == 1;
    stretches_.assign(1, {{}, end, identity_ == Identity::by_line ? by_line : (no_choice ? by_name : by_subtree)});
    while (!stretches_.empty()) {
        const Stretch stretch = stretches_.back();
        stretches_.pop_back();
        pair_stretch(stretch);
    }
}

void Difference::compare(std::uint32_t index) {
    compare_own(changes_[index]);
    list_children(*before_.tree, changes_[index].before, before_.children);
    list_children(*after_.tree, changes_[index].after, after_.children);
    pair_children();
    const auto first_edit = static_cast<std::uint32_t>(edits_.size());
    std::size_t next = 0;
    for (std::size_t i = 0; i < partners_.size(); ++i) {
        const NodeId after = after_.children[i];
        if (partners_[i] == unpaired) {
            edits_.push_back({(*after_.tree)[after].fragment ? Kind::later : Kind::insert, no_node, after});
            continue;
        }
        for (; next < partners_[i]; ++next) edits_.push_back({Kind::remove, before_.children[next]});
        const NodeId before = before_.children[next++];
        const bool same = is_same(before, after);
        edits_.push_back(
            {same ? Kind::keep : Kind::change, before, after, static_cast<std::uint32_t>(changes_.size())});
        if (!same) changes_.push_back({before, after});
    }
    for (; next < before_.children.size(); ++next) edits_.push_back({Kind::remove, before_.children[next]});
    changes_[index].first_edit = first_edit;
    changes_[index].edit_count = static_cast<std::uint32_t>(edits_.size()) - first_edit;
}

// The changes below it have been summarised.
void Difference::summarise(Change& change) {
    change.visible = change.own;
    for (const ChildEdit& edit : edits(change)) {
        if (edit.kind == Kind::keep) continue;
        if (edit.kind != Kind::change) {
            change.visible |= edit.kind != Kind::later;
            change.values_only = false;
        } else if (!(*after_.tree)[edit.after].fragment) {
            const Change& below = changes_[edit.change];
            change.visible |= below.visible;
            change.values_only &= below.values_only;
            change.changed_values += below.changed_values;
        }
    }
}

}  // namespace bimxml::bim
