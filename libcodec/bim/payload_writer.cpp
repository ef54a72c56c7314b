#include "bim/payload_writer.hpp"

#include <utility>

#include "bim/token_syntax.hpp"
#include "bits/utf8.hpp"

namespace bimxml::bim {
namespace {

// A reader holds one block's values at a time.
constexpr std::size_t block_load = 4 << 20;

TokenKind token_kind(NodeKind kind) {
    constexpr std::array<TokenKind, 8> kinds{TokenKind::end,     TokenKind::element, TokenKind::text,
                                             TokenKind::cdata,   TokenKind::comment, TokenKind::instruction,
                                             TokenKind::doctype, TokenKind::entity};
    return kinds.at(static_cast<std::size_t>(kind));
}

Form form_of(const Tree& tree, NodeId element) {
    const Node& node = tree[element];
    if (node.value.size != 0 || node.first_child != node.last_child) return Form::children;
    if (node.first_child == no_node) return Form::empty;
    const Node& child = tree[node.first_child];
    if (child.lead.size != 0) return Form::children;
    if (child.kind == NodeKind::text && child.value.size <= max_typed_size) return Form::value;
    return child.kind == NodeKind::cdata ? Form::cdata : Form::children;
}

}  // namespace

PayloadWriter::PayloadWriter(Vocabulary& vocabulary, const EncoderSettings& settings, TextModelFactory text_model)
    : limits_(settings.limits),
      text_(settings.level, settings.text, vocabulary.tables().pool,
            bind_text_model(text_model, settings.model, settings.xpst, settings.limits)),
      out_(text_),
      model_(vocabulary, values_) {}

void PayloadWriter::set_tree(const Tree& tree) {
    tree_ = &tree;
    facts_.assign(tree.name_count(), {});
    given_.facts = facts_;
    given_.stamp = 0;
}

void PayloadWriter::begin() {
    out_.clear();
    blocks_.clear();
    prepared_ = false;
}

void PayloadWriter::prepare() {
    if (std::exchange(prepared_, true)) return;
    model_.reset();
    values_.forget();
}

void PayloadWriter::finish(Bytes& out) {
    put_bytes(out, blocks_);
    out_.finish(true, out);
}

void PayloadWriter::write_document() {
    prepare();
    Declaration declaration = tree_->declaration();
    code_document_start(out_, model_, declaration);
    model_.open_document();
    for (NodeId at = (*tree_)[Tree::document].first_child; at != no_node; at = (*tree_)[at].next) write_tree(at);
    write_end({});
}

void PayloadWriter::enter(const Surroundings& surroundings) {
    prepare();
    model_.open_inside(surroundings);
}

// A reader goes on to the first token that is not text, so text is followed by an end.
void PayloadWriter::write_node(NodeId node) {
    const bool is_text = (*tree_)[node].kind == NodeKind::text;
    write_tree(node);
    if (is_text) {
        Indent unused = 0;
        write_token(TokenKind::end, {}, unused);
    }
}

void PayloadWriter::write_attribute_value(const Name& name, const xsd::AttributeUse* use, std::string_view value) {
    write_value(*model_.make_attribute_slot(*model_.frame().use, name.local, use), value);
}

NodeId PayloadWriter::first_kept(NodeId node) const {
    while (node != no_node && (*tree_)[node].fragment) node = (*tree_)[node].next;
    return node;
}

void PayloadWriter::write_tree(NodeId top) {
    const Tree& tree = *tree_;
    for (NodeId at = top;;) {
        if (write_start(at)) {
            if (const NodeId child = first_kept(tree[at].first_child); child != no_node) {
                at = child;
                continue;
            }
            write_end(tree.value(at));
        }
        while (at != top && first_kept(tree[at].next) == no_node) {
            at = tree[at].parent;
            write_end(tree.value(at));
        }
        if (at == top) return;
        at = first_kept(tree[at].next);
    }
}

// Returns whether it opened a frame.
bool PayloadWriter::write_start(NodeId node) {
    const Tree& tree = *tree_;
    if (tree[node].kind == NodeKind::element) return write_element(node);
    if (tree[node].kind == NodeKind::text) {
        write_text(tree.lead(node));
        write_text(tree.value(node));
    } else {
        write_leaf(token_kind(tree[node].kind), tree.lead(node), tree.value(node));
    }
    return false;
}

void PayloadWriter::describe(NodeId element) {
    const Tree& tree = *tree_;
    attributes_.clear();
    bindings_.clear();
    ++given_.stamp;
    for (NodeId at = tree[element].first_attribute; at != no_node; at = tree[at].next) {
        if (tree[at].kind == NodeKind::binding) {
            bindings_.push_back({tree.name(at).local, tree.value(at)});
            continue;
        }
        NameFacts& facts = facts_[tree[at].name];
        if (facts.stamp == given_.stamp)
            fail(ErrorCode::malformed_xml, "the attribute ", tree.name(at).local, " is there twice");
        facts.stamp = given_.stamp;
        facts.place = static_cast<std::uint32_t>(attributes_.size());
        attributes_.push_back({&tree.name(at), {tree.value(at)}});
    }
    given_.tag = {&tree.name(element), bindings_, attributes_};
    given_.form = form_of(tree, element);
}

bool PayloadWriter::write_element(NodeId node) {
    if (model_.depth() >= limits_.max_depth) fail_depth(limits_);
    describe(node);
    Indent indent = 0;
    const Token& token = write_token(TokenKind::element, tree_->lead(node), indent);
    const Shape& shape = *token.shape;
    model_.frame().has_children = true;
    model_.push(*token.shape, indent);
    for (std::size_t i = 0; i < attributes_.size(); ++i) {
        if (shape.slots[i] != nullptr) write_value(*shape.slots[i], given_.find(*shape.attributes[i].name)->value.text);
    }
    if (token.form == Form::children) return true;
    if (token.form != Form::empty)
        write_value(model_.content_slot(*shape.use), tree_->value((*tree_)[node].first_child));
    model_.pop();
    return false;
}

void PayloadWriter::write_leaf(TokenKind kind, std::string_view lead, std::string_view value) {
    Indent unused = 0;
    write_token(kind, lead, unused);
    const bool is_content = kind == TokenKind::text || kind == TokenKind::cdata;
    write_value(is_content ? model_.content_slot(*model_.frame().use) : model_.other_slot(kind), value);
}

// In pieces, so that no block has to hold all of a huge text.
void PayloadWriter::write_text(std::string_view text) {
    while (!text.empty()) write_leaf(TokenKind::text, {}, take_characters(text, max_typed_size));
}

void PayloadWriter::write_end(std::string_view lead) {
    Indent unused = 0;
    write_token(TokenKind::end, lead, unused);
    model_.pop();
}

const Token& PayloadWriter::write_token(TokenKind kind, std::string_view lead_text, Indent& indent) {
    TokenSyntax<FieldWriter> syntax(out_, model_, given_);
    Lead lead(model_.at_document() ? "" : lead_text);
    if (!lead.fits()) {
        write_text(lead_text);
        lead = Lead();
    }
    Frame& frame = model_.frame();
    if (values_.load() > block_load) {
        given_.kind = TokenKind::next_block;
        given_.lead = LeadKind::none;
        syntax.code(frame);
        out_.finish(false, blocks_);
        values_.next_block();
        values_.forget();
    }
    given_.kind = kind;
    given_.lead = lead.kind(kind == TokenKind::end ? frame.indent : frame.child_indent);
    const Token& token = syntax.code(frame);
    indent = token.lead == LeadKind::none ? frame.child_indent : code_lead(out_, model_, frame, token, lead, lead_text);
    return token;
}

}  // namespace bimxml::bim
