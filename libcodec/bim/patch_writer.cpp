#include "bim/patch_writer.hpp"

namespace bimxml::bim {
namespace {

using Kind = ChildEdit::Kind;

// A flag for every value pays when at least one in this many has changed.
constexpr std::uint32_t dense_share = 4;

}  // namespace

void PatchWriter::write(const Tree& before, const Tree& after, const Difference& difference, const Change& top,
                        Bytes& out) {
    before_ = &before;
    after_ = &after;
    difference_ = &difference;
    entered_ = nullptr;
    model_.reset();
    open_.clear();
    payload_.begin();
    write_node(top);
    while (!open_.empty()) write_step(open_.back());
    payload_.finish(out);
}

// Whether the edit is more than keeping a child as far as this patch goes.
bool PatchWriter::needs_step(const ChildEdit& edit) const {
    if (edit.kind != Kind::change) return edit.kind == Kind::insert || edit.kind == Kind::remove;
    return !(*after_)[edit.after].fragment && difference_->change(edit.change).visible;
}

void PatchWriter::write_node(const Change& change) {
    const bool dense =
        change.values_only && change.changed_values * dense_share >= difference_->value_count(change.after);
    if (out_.bit(dense)) return write_dense(change);
    if (out_.bit(change.own)) write_own(change);
    const NodeKind kind = (*before_)[change.before].kind;
    if (kind != NodeKind::element && kind != NodeKind::document) return;
    Open open{&change, difference_->edits(change)};
    for (const ChildEdit& edit : open.edits) {
        open.old_left += edit.before != no_node ? 1 : 0;
        open.kept_at_end = needs_step(edit) ? 0 : open.kept_at_end + 1;
    }
    open_.push_back(open);
}

void PatchWriter::write_value(NodeId before, NodeId after) {
    const std::string_view name = before_->name(PatchModel::owner_of(*before_, before)).local;
    ChangeContext& context = model_.contexts[PatchModel::context_of(name)];
    model_.values.write(out_, context, before_->value(before), after_->value(after));
}

void PatchWriter::write_dense(const Change& change) {
    const Tree& a = *before_;
    const Tree& b = *after_;
    for (NodeId x = change.before, y = change.after; x != no_node;) {
        const bool outside = x != change.before && a[x].fragment;
        NodeId hint = no_node;
        for (NodeId at = outside ? no_node : a[x].first_attribute; at != no_node; at = a[at].next) {
            if (a[at].kind == NodeKind::attribute) write_value(at, find_namesake(b, y, a, at, hint));
        }
        if (a[x].kind != NodeKind::element && x != Tree::document) write_value(x, y);
        x = outside ? a.following_outside(x, change.before) : a.following(x, change.before);
        y = outside ? b.following_outside(y, change.after) : b.following(y, change.after);
    }
}

void PatchWriter::write_own(const Change& change) {
    const Tree& a = *before_;
    const Tree& b = *after_;
    const bool is_element = a[change.before].kind == NodeKind::element;
    const bool new_lead = a.lead(change.before) != b.lead(change.after);
    const bool new_tail = is_element && a.value(change.before) != b.value(change.after);
    const bool new_space = out_.bit(new_lead || new_tail);
    if (new_space && out_.bit(new_lead)) out_.text(model_.lane, b.lead(change.after));
    if (!is_element) return write_value(change.before, change.after);
    if (new_space && out_.bit(new_tail)) out_.text(model_.lane, b.value(change.after));
    write_attributes(change);
}

void PatchWriter::write_attributes(const Change& change) {
    const Tree& a = *before_;
    const Tree& b = *after_;
    std::vector<NodeId> added;
    bool removes = false;
    NodeId hint = no_node;
    for (NodeId at = b[change.after].first_attribute; at != no_node; at = b[at].next) {
        if (b[at].kind == NodeKind::attribute && find_namesake(a, change.before, b, at, hint) == no_node)
            added.push_back(at);
    }
    hint = no_node;
    for (NodeId at = a[change.before].first_attribute; at != no_node; at = a[at].next) {
        removes |= a[at].kind == NodeKind::attribute && find_namesake(b, change.after, a, at, hint) == no_node;
    }
    const bool new_list = out_.bit(removes || !added.empty());
    for (NodeId at = a[change.before].first_attribute; at != no_node; at = a[at].next) {
        if (a[at].kind != NodeKind::attribute) continue;
        const NodeId namesake = find_namesake(b, change.after, a, at, hint);
        if (!new_list || out_.bit(namesake != no_node)) write_value(at, namesake);
    }
    for (std::size_t i = 0; new_list && out_.bit(i < added.size()); ++i) write_new_attribute(change, added[i]);
}

void PatchWriter::write_new_attribute(const Change& change, NodeId attribute) {
    enter(change);
    const Name& name = after_->name(attribute);
    const xsd::Range uses = vocabulary_.tables().types[surroundings_.type].attributes;
    const bool is_plain = name.uri.empty() && name.prefix.empty();
    const Index use =
        is_plain ? vocabulary_.find_attribute(surroundings_.type, vocabulary_.attribute_name("", name.local)) : none;
    if (out_.bit(use != none)) {
        out_.below(uses.count, use);
    } else {
        out_.text(model_.lane, name.prefix);
        out_.text(model_.lane, name.local);
    }
    payload_.write_attribute_value(name, use == none ? nullptr : &vocabulary_.tables().attribute_uses[uses.first + use],
                                   after_->value(attribute));
}

void PatchWriter::enter(const Change& parent) {
    if (entered_ == &parent) return;
    entered_ = &parent;
    surroundings_.find(vocabulary_, *after_, parent.after);
    if (const Line line = line_of_children(*before_, parent.before); line != no_line) surroundings_.child_line = line;
    payload_.enter(surroundings_);
}

void PatchWriter::write_step(Open& open) {
    const auto announce = [&](PatchStep step) { PatchModel::code_step(out_, open.old_left != 0, step); };
    if (open.edits.size() == open.kept_at_end) {
        announce(PatchStep::finish);
        return open_.pop_back();
    }
    const ChildEdit& edit = open.edits.front();
    if (edit.kind == Kind::insert || (edit.kind == Kind::change && needs_step(edit))) {
        announce(edit.kind == Kind::insert ? PatchStep::insert : PatchStep::change);
        open.edits = open.edits.subspan(1);
        if (edit.kind == Kind::insert) {
            enter(*open.change);
            return payload_.write_node(edit.after);
        }
        --open.old_left;
        return write_node(difference_->change(edit.change));
    }
    const bool removes = edit.kind == Kind::remove;
    std::size_t count = 0;
    for (; !open.edits.empty() && (removes ? open.edits[0].kind == Kind::remove : !needs_step(open.edits[0]));
         open.edits = open.edits.subspan(1)) {
        count += open.edits[0].before != no_node ? 1 : 0;
    }
    if (count == 0) return;
    announce(removes ? PatchStep::remove : PatchStep::keep);
    out_.golomb(0, count - 1);
    open.old_left -= count;
}

}  // namespace bimxml::bim
