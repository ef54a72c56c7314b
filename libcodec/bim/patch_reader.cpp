#include "bim/patch_reader.hpp"

#include "xml/characters.hpp"
#include "xml/outline.hpp"

namespace bimxml::bim {

std::uint64_t PatchReader::apply(ByteView payload, NodeId top) {
    steps_ = 0;
    entered_ = no_node;
    model_.reset();
    open_.clear();
    payload_.begin(payload);
    read_node(top);
    while (!open_.empty()) read_step(open_.back());
    if (dense_top_ != top) forget_shape();
    payload_.finish();
    return steps_;
}

void PatchReader::read_node(NodeId node) {
    if (in_.bit()) return read_dense(node);
    forget_shape();
    const Open open{node, tree_[node].first_child, line_of_children(tree_, node)};
    if (in_.bit()) read_own(open);
    if (tree_[node].kind == NodeKind::element || node == Tree::document) open_.push_back(open);
}

void PatchReader::forget_values() {
    forget_shape();
    known_.clear();
}

void PatchReader::forget_value(NodeId node) {
    forget_shape();
    if (node < known_.size()) known_[node] = {};
}

// A number is parsed only when it first changes.
void PatchReader::know(NodeId node) {
    if (node >= known_.size()) known_.resize(tree_.id_count());
    if (known_[node].context == KnownValue::unknown)
        known_[node].context = PatchModel::context_of(tree_.name(PatchModel::owner_of(tree_, node)).local);
}

[[gnu::noinline]] void PatchReader::change_value(NodeId node, std::uint64_t change) {
    const std::string_view old = tree_.value(node);
    const std::string_view text = model_.values.apply(in_, change, old);
    if (text.size() > old.size()) payload_.budget().spend(text.size() - old.size());
    check_leaf_name(tree_[node].kind, text);
    known_[node].number = ShortNumber::of(text);
    tree_.set_value(node, text);
}

void PatchReader::read_value(NodeId node) {
    know(node);
    const std::uint64_t change = ValueChanges::read(in_.bit_reader(), model_.contexts[known_[node].context]);
    if (change != ValueChanges::unchanged) change_value(node, change);
}

void PatchReader::list_values(NodeId top) {
    dense_.clear();
    for (NodeId node = top; node != no_node; ++steps_) {
        if (node != top && tree_[node].fragment) {
            node = tree_.following_outside(node, top);
            continue;
        }
        for (NodeId at = tree_[node].first_attribute; at != no_node; at = tree_[at].next) {
            if (tree_[at].kind == NodeKind::attribute) dense_.push_back(at);
        }
        if (tree_[node].kind != NodeKind::element && node != Tree::document) dense_.push_back(node);
        node = tree_.following(node, top);
    }
    for (const NodeId node : dense_) know(node);
    dense_top_ = top;
}

void PatchReader::read_dense(NodeId top) {
    if (dense_top_ != top) list_values(top);
    const Tree& tree = tree_;
    KnownValue* const known = known_.data();
    WordReader in = in_.bit_reader();
    for (const NodeId node : dense_) {
        const std::uint64_t change = ValueChanges::read(in, model_.contexts[known[node].context]);
        if (change == ValueChanges::unchanged) continue;
        char* const text = const_cast<char*>(tree.value(node).data());  // the tree is ours, and the size stays
        if (change != ValueChanges::spelled_out && known[node].number.add(ValueChanges::step_of(change), text))
            [[likely]]
            continue;
        in_.bit_reader() = in;
        change_value(node, change);
        in = in_.bit_reader();
    }
    in_.bit_reader() = in;
}

std::string_view PatchReader::read_space() {
    const std::string_view space = in_.text(model_.lane);
    if (!is_blank(space)) fail_corrupt("its white space is not blank");
    payload_.budget().spend(space.size());
    return space;
}

void PatchReader::read_own(const Open& open) {
    const NodeId node = open.node;
    if (node == Tree::document) fail_corrupt("it patches the document node itself");
    const bool new_space = in_.bit();
    if (new_space && in_.bit()) tree_.set_lead(node, read_space());
    if (tree_[node].kind != NodeKind::element) return read_value(node);
    if (new_space && in_.bit()) tree_.set_value(node, read_space());
    const bool new_list = in_.bit();
    for (NodeId at = tree_[node].first_attribute; at != no_node; at = tree_[at].next) {
        if (tree_[at].kind != NodeKind::attribute) continue;
        if (!new_list || in_.bit()) {
            read_value(at);
        } else {
            tree_.remove(at);
        }
    }
    while (new_list && in_.bit()) read_new_attribute(open);
}

void PatchReader::read_new_attribute(const Open& open) {
    enter(open);
    const SchemaTables& schema = vocabulary_.tables();
    const xsd::Range uses = schema.types[surroundings_.type].attributes;
    const xsd::AttributeUse* use = nullptr;
    std::string_view prefix;
    std::string_view local;
    if (in_.bit()) {
        use = &schema.attribute_uses[uses.first + in_.below(uses.count, Index{0})];
        local = schema.local(use->name);
    } else {
        prefix = in_.text(model_.lane);
        local = in_.text(model_.lane);
        if (!is_ncname(local) || !(prefix.empty() || is_ncname(prefix))) fail_corrupt("it spells what is no name");
    }
    payload_.budget().spend(sizeof(Node) + prefix.size() + local.size());
    const std::uint32_t name =
        tree_.intern(prefix.empty() ? "" : tree_.namespace_of(open.node, prefix).value_or(""), prefix, local);
    const Value value = payload_.read_attribute_value(local, use);
    tree_.set_type(tree_.add(open.node, NodeKind::attribute, name, value.text), value.type);
}

void PatchReader::enter(const Open& parent) {
    if (entered_ == parent.node) return;
    entered_ = parent.node;
    surroundings_.find(vocabulary_, tree_, parent.node);
    if (parent.child_line != no_line) surroundings_.child_line = parent.child_line;
    payload_.enter(surroundings_);
}

void PatchReader::read_step(Open& open) {
    const PatchStep step = PatchModel::code_step(in_, open.next != no_node, PatchStep::finish);
    if (step == PatchStep::finish) return open_.pop_back();
    if (step == PatchStep::insert) {
        enter(open);
        builder_.insert_at(open.node, open.next);
        payload_.read_node(builder_);
        return builder_.end_document();
    }
    if (step == PatchStep::change) {
        const NodeId child = open.next;
        if (tree_[child].fragment) fail_corrupt("a patch reaches into a fragment");
        open.next = tree_[child].next;
        return read_node(child);
    }
    for (std::uint64_t count = in_.golomb(0) + 1; count > 0; --count) {
        ++steps_;
        if (open.next == no_node) fail_corrupt("a patch runs past the last child");
        if (step == PatchStep::remove) tree_.remove(open.next);
        open.next = tree_[open.next].next;
    }
}

}  // namespace bimxml::bim
