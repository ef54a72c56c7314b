#include "bim/update_writer.hpp"

namespace bimxml::bim {
namespace {

using Kind = ChildEdit::Kind;

// The one edit that accounts for all of a change outside fragments, if there is just one.
const ChildEdit* sole_edit(const Tree& after, const Difference& difference, const Change& change) {
    if (change.own) return nullptr;
    const ChildEdit* sole = nullptr;
    for (const ChildEdit& edit : difference.edits(change)) {
        if (edit.kind == Kind::keep || edit.kind == Kind::later) continue;
        if (edit.kind == Kind::change && (after[edit.after].fragment || !difference.change(edit.change).visible))
            continue;
        if (sole != nullptr) return nullptr;
        sole = &edit;
    }
    return sole;
}

// The old child that follows an edit.
NodeId next_old_child(const Difference& difference, const Change& change, const ChildEdit* edit) {
    const std::span<const ChildEdit> edits = difference.edits(change);
    for (; edit != edits.data() + edits.size(); ++edit) {
        if (edit->before != no_node) return edit->before;
    }
    return no_node;
}

}  // namespace

UpdateWriter::UpdateWriter(const EncoderSettings& settings, TextModelFactory text_model, Forwarded forwarded)
    : vocabulary_(settings.schema),
      payload_(vocabulary_, settings, text_model),
      patches_(vocabulary_, payload_),
      addresser_(vocabulary_),
      list_(vocabulary_.tables()),
      forwarded_(std::move(forwarded)) {}

void UpdateWriter::use_tree(const Tree& tree) {
    vocabulary_.adapt_to(tree);
    payload_.set_tree(tree);
    addresser_.set_tree(tree);
}

Bytes UpdateWriter::write_key(const Tree& document, const SealedNames* sealed, bool favour_speed) {
    use_tree(document);
    payload_.begin(favour_speed);
    payload_.write_document();
    if (sealed == nullptr) {
        Bytes out;
        payload_.finish(out);
        return out;
    }
    list_.begin(true);
    payload_.finish(list_.add_reset());
    list_.add_note(*sealed);
    add_fragments_within(document, Tree::document);
    return list_.finish();
}

Bytes UpdateWriter::write_delta(const Tree& before, const Tree& after, const Difference& difference,
                                const SealedNames* sealed) {
    use_tree(after);
    list_.begin(false);
    if (difference.change(0).visible) write_skeleton(before, after, difference);
    if (sealed != nullptr) list_.add_note(*sealed);
    addresser_.set_tree(after);
    write_fragments(before, after, difference);
    return list_.finish();
}

// All that changed outside fragments is one update, at the deepest node that holds it.
void UpdateWriter::write_skeleton(const Tree& before, const Tree& after, const Difference& difference) {
    const Change* change = &difference.change(0);
    const ChildEdit* sole = sole_edit(after, difference, *change);
    while (sole != nullptr && sole->kind == Kind::change && after[sole->after].kind == NodeKind::element) {
        change = &difference.change(sole->change);
        sole = sole_edit(after, difference, *change);
    }
    addresser_.set_tree(before);
    if (sole != nullptr && sole->kind == Kind::remove && before[sole->before].kind == NodeKind::element) {
        list_.add(Command::remove, addresser_.of(sole->before));
    } else if (sole != nullptr && sole->kind == Kind::insert && after[sole->after].kind == NodeKind::element) {
        const Address& address =
            addresser_.of_gap(change->before, next_old_child(difference, *change, sole), after.name(sole->after));
        write_node(after, change->after, sole->after, list_.add(Command::add, address));
    } else {
        patches_.write(before, after, difference, *change, list_.add(Command::patch, addresser_.of(change->before)));
    }
}

// In document order, so that each position counts only what the decoder has by then.
void UpdateWriter::write_fragments(const Tree& before, const Tree& after, const Difference& difference) {
    std::vector<std::span<const ChildEdit>> open{difference.edits(difference.change(0))};
    while (!open.empty()) {
        if (open.back().empty()) {
            open.pop_back();
            continue;
        }
        const ChildEdit& edit = open.back().front();
        open.back() = open.back().subspan(1);
        if (edit.kind == Kind::insert || edit.kind == Kind::later) add_fragments_within(after, edit.after);
        if (edit.kind != Kind::change) continue;
        const Change& change = difference.change(edit.change);
        if (!after[edit.after].fragment) {
            open.push_back(difference.edits(change));
        } else if (!forward(edit.after) && change.visible) {
            patches_.write(before, after, difference, change,
                           list_.add(Command::patch_fragment, addresser_.of(edit.after)));
        }
    }
}

void UpdateWriter::add_fragments_within(const Tree& tree, NodeId top) {
    for (NodeId at = top; at != no_node;
         at = tree[at].fragment ? tree.following_outside(at, top) : tree.following(at, top)) {
        if (!tree[at].fragment || forward(at)) continue;
        write_node(tree, tree[at].parent, at, list_.add(Command::add_fragment, addresser_.of(at, true)));
    }
}

bool UpdateWriter::forward(NodeId fragment) {
    if (!forwarded_) return false;
    for (const FragmentUpdate& update : forwarded_(fragment)) {
        put_bytes(list_.add(update.command, addresser_.of(fragment, update.command == Command::add_fragment)),
                  update.payload);
    }
    return true;
}

// `parent` is in `tree`, and `node` in the payload writer's.
void UpdateWriter::write_node(const Tree& tree, NodeId parent, NodeId node, Bytes& out) {
    surroundings_.find(vocabulary_, tree, parent);
    payload_.begin();
    payload_.enter(surroundings_);
    payload_.write_node(node);
    payload_.finish(out);
}

void UpdateWriter::begin_edits() { list_.begin(false); }

void UpdateWriter::write_edit(const Tree& tree, const Edit& edit) {
    if (edit.command == Update::Command::reset) {
        Bytes& out = list_.add_reset();
        if (edit.content != no_node) put_bytes(out, write_key(*edit.source, nullptr));
        return;
    }
    use_tree(tree);
    payload_.set_tree(*edit.source);
    const bool adds = edit.command == Update::Command::add;
    if (edit.command == Update::Command::remove) {
        list_.add(Command::remove, addresser_.of(edit.node));
        return;
    }
    const Name& name = edit.source->name(edit.content);
    if ((*edit.source)[edit.content].kind == NodeKind::element) {
        const Address& address = adds ? addresser_.of_gap(edit.parent, edit.node, name) : addresser_.of(edit.node);
        return write_node(tree, edit.parent, edit.content, list_.add(adds ? Command::add : Command::replace, address));
    }
    const Address& address = addresser_.of_attribute(edit.parent, name);
    payload_.begin();
    payload_.enter(Surroundings());
    payload_.write_attribute_value(name, declaration_of(vocabulary_.tables(), address),
                                   edit.source->value(edit.content));
    payload_.finish(list_.add(adds ? Command::add : Command::replace, address));
}

}  // namespace bimxml::bim
