#include "bim/patch_reader.hpp"

#include "xml/characters.hpp"

namespace bimxml::bim {

void PatchReader::apply(ByteView payload, NodeId top) {
    entered_ = no_node;
    model_.reset();
    open_.clear();
    payload_.begin(payload);
    read_node(top);
    while (!open_.empty()) read_step(open_.back());
    payload_.finish();
}

void PatchReader::read_node(NodeId node) {
    if (in_.flag(model_.odds.is_dense)) return read_dense(node);
    const Open open{node, tree_[node].first_child, indent_of_children(tree_, node)};
    if (in_.flag(model_.odds.own)) read_own(open);
    if (tree_[node].kind == NodeKind::element || node == Tree::document) open_.push_back(open);
}

[[gnu::always_inline]] inline void PatchReader::read_value(NodeId node, NodeId owner) {
    ChangeContext& context = model_.context_of(tree_.name(owner).local);
    const std::uint64_t change = ValueChanges::read(in_, context);
    if (change == ValueChanges::unchanged) return;
    const std::string_view old = tree_.value(node);
    const std::string_view text = model_.values.apply(in_, change, old, payload_.scratch());
    if (text.size() > old.size()) payload_.spend(text.size() - old.size());
    tree_.set_value(node, text);
}

void PatchReader::read_dense(NodeId top) {
    for (NodeId node = top; node != no_node;) {
        if (node != top && tree_[node].fragment) {
            node = tree_.following_outside(node, top);
            continue;
        }
        for (NodeId at = tree_[node].first_attribute; at != no_node; at = tree_[at].next) {
            if (tree_[at].kind == NodeKind::attribute) read_value(at, at);
        }
        if (tree_[node].kind != NodeKind::element && node != Tree::document) read_value(node, tree_[node].parent);
        node = tree_.following(node, top);
    }
}

std::string_view PatchReader::read_space() {
    const std::string_view space = in_.text(model_.lane);
    if (!is_blank(space)) fail_corrupt("its white space is not blank");
    payload_.spend(space.size());
    return space;
}

void PatchReader::read_own(const Open& open) {
    const NodeId node = open.node;
    if (node == Tree::document) fail_corrupt("it patches the document node itself");
    if (in_.flag(model_.odds.new_lead)) tree_.set_lead(node, read_space());
    if (tree_[node].kind != NodeKind::element) return read_value(node, tree_[node].parent);
    if (in_.flag(model_.odds.new_tail)) tree_.set_value(node, read_space());
    const bool new_list = in_.flag(model_.odds.new_list);
    for (NodeId at = tree_[node].first_attribute; at != no_node; at = tree_[at].next) {
        if (tree_[at].kind != NodeKind::attribute) continue;
        if (!new_list || in_.flag(model_.odds.stays)) {
            read_value(at, at);
        } else {
            tree_.remove(at);
        }
    }
    while (new_list && in_.flag(model_.odds.more_attributes)) read_new_attribute(open);
}

void PatchReader::read_new_attribute(const Open& open) {
    enter(open);
    const SchemaTables& schema = vocabulary_.tables();
    const xsd::Range uses = schema.types[surroundings_.type].attributes;
    const xsd::AttributeUse* use = nullptr;
    std::string_view prefix;
    std::string_view local;
    if (in_.flag(model_.odds.is_declared)) {
        use = &schema.attribute_uses[uses.first + in_.below(uses.count, Index{0})];
        local = schema.local(use->name);
    } else {
        prefix = in_.text(model_.lane);
        local = in_.text(model_.lane);
        if (!is_ncname(local) || !(prefix.empty() || is_ncname(prefix))) fail_corrupt("it spells what is no name");
    }
    payload_.spend(sizeof(Node) + prefix.size() + local.size());
    const std::uint32_t name =
        tree_.intern(prefix.empty() ? "" : tree_.namespace_of(open.node, prefix).value_or(""), prefix, local);
    const Value value = payload_.read_attribute_value(local, use);
    tree_.set_type(tree_.add(open.node, NodeKind::attribute, name, value.text), value.type);
}

void PatchReader::enter(const Open& parent) {
    if (entered_ == parent.node) return;
    entered_ = parent.node;
    surroundings_.find(vocabulary_, tree_, parent.node);
    if (parent.child_indent != no_line) surroundings_.child_indent = parent.child_indent;
    payload_.enter(surroundings_);
}

void PatchReader::read_step(Open& open) {
    const PatchStep step = model_.code_step(in_, open.next != no_node, PatchStep::finish);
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
        if (open.next == no_node) fail_corrupt("a patch runs past the last child");
        if (step == PatchStep::remove) tree_.remove(open.next);
        open.next = tree_[open.next].next;
    }
}

}  // namespace bimxml::bim
