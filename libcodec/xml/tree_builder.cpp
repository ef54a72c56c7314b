#include "bimxml/tree.hpp"

#include "bits/fail.hpp"
#include "xml/characters.hpp"

namespace bimxml {

void TreeBuilder::insert_at(NodeId parent, NodeId before) {
    top_ = open_ = parent;
    before_ = before;
    pending_.clear();
    pending_type_ = ValueType::text;
    known_.clear();
}

void TreeBuilder::start_document(const DocumentInfo& info) {
    tree_.clear();
    tree_.set_declaration(info.declaration);
    insert_at(Tree::document, no_node);
}

void TreeBuilder::end_document() {
    flush_text();
    pending_.clear();
}

void TreeBuilder::start_element(const StartTag& tag) {
    open_ = add(NodeKind::element, intern(*tag.name), {});
    tree_.set_line(open_, tag.line);
    for (const Binding& binding : tag.bindings) {
        tree_.add(open_, NodeKind::binding, tree_.intern("", "", binding.prefix), binding.uri);
    }
    for (const Attribute& attribute : tag.attributes) {
        const NodeId id = tree_.add(open_, NodeKind::attribute, intern(*attribute.name), attribute.value.text);
        tree_.set_type(id, attribute.value.type);
    }
}

void TreeBuilder::end_element(const Name& /*name*/) {
    flush_text();
    tree_.set_value(open_, pending_);
    pending_.clear();
    open_ = tree_[open_].parent;
}

void TreeBuilder::text(std::string_view text) { pending_ += text; }

void TreeBuilder::value(const Value& value) {
    pending_ += value.text;
    pending_type_ = value.type;
}

void TreeBuilder::cdata(std::string_view content) { add(NodeKind::cdata, 0, content); }
void TreeBuilder::comment(std::string_view text) { add(NodeKind::comment, 0, text); }
void TreeBuilder::doctype(std::string_view text) { add(NodeKind::doctype, 0, text); }
void TreeBuilder::entity_reference(std::string_view name) { add(NodeKind::entity, 0, name); }

void TreeBuilder::processing_instruction(std::string_view target, std::string_view data) {
    add(NodeKind::instruction, 0, concat(target, data.empty() ? "" : " ", data));
}

std::uint32_t TreeBuilder::intern(const Name& name) {
    if (name.id >= known_.size()) known_.resize(name.id + std::size_t{32});
    std::uint32_t& id = known_[name.id];
    if (id == 0) id = tree_.intern(name.uri, name.prefix, name.local);
    return id;
}

NodeId TreeBuilder::place(NodeKind kind, std::uint32_t name, std::string_view value) {
    return tree_.add(open_, kind, name, value, open_ == top_ ? before_ : no_node);
}

// Leaves white space pending: it belongs to whatever comes next.
void TreeBuilder::flush_text() {
    if (!is_blank(pending_)) {
        tree_.set_type(place(NodeKind::text, 0, pending_), pending_type_);
        pending_.clear();
    }
    pending_type_ = ValueType::text;
}

NodeId TreeBuilder::add(NodeKind kind, std::uint32_t name, std::string_view value) {
    flush_text();
    const NodeId id = place(kind, name, value);
    if (open_ != Tree::document) tree_.set_lead(id, pending_);
    pending_.clear();
    return id;
}

}  // namespace bimxml
