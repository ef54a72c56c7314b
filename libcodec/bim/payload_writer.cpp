#include "bim/payload_writer.hpp"

#include <utility>

#include "bim/document_syntax.hpp"
#include "bim/token_syntax.hpp"
#include "bits/utf8.hpp"

namespace bimxml::bim {
namespace {

using Syntax = TokenSyntax<FieldWriter>;

// A reader holds one block's values at a time.
constexpr std::size_t block_load = 4 << 20;

TokenKind token_kind(NodeKind kind) {
    constexpr std::array<TokenKind, 8> kinds{TokenKind::end,     TokenKind::element, TokenKind::text,
                                             TokenKind::cdata,   TokenKind::comment, TokenKind::instruction,
                                             TokenKind::doctype, TokenKind::entity};
    return kinds.at(static_cast<std::size_t>(kind));
}

TopKind top_kind(NodeKind kind) {
    if (kind == NodeKind::element) return TopKind::root_or_end;
    if (kind == NodeKind::comment) return TopKind::comment;
    return kind == NodeKind::doctype ? TopKind::doctype : TopKind::instruction;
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

PayloadWriter::PayloadWriter(const Vocabulary& vocabulary, const EncoderSettings& settings, TextModelFactory text_model)
    : limits_(settings.limits),
      text_(settings.level, settings.text, vocabulary.tables().pool,
            bind_text_model(text_model, settings.model, settings.xpst, settings.limits)),
      out_(text_),
      model_(vocabulary, settings.limits) {
    given_.model = &model_;
}

void PayloadWriter::set_tree(const Tree& tree) {
    tree_ = &tree;
    labels_.assign(tree.name_count(), nullptr);
}

void PayloadWriter::begin(bool favour_speed) {
    text_.favour_speed(favour_speed);
    out_.clear();
    blocks_.clear();
    prepared_ = false;
}

void PayloadWriter::prepare() {
    if (std::exchange(prepared_, true)) return;
    model_.reset();
    if (generation_ != model_.generation()) {
        generation_ = model_.generation();
        std::fill(labels_.begin(), labels_.end(), nullptr);
        last_uri_ = &model_.labels.empty();
    }
    values_.reset(model_.schema);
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
    model_.set_max_depth(limits_.max_depth);
    for (NodeId at = (*tree_)[Tree::document].first_child; at != no_node; at = (*tree_)[at].next) write_top(at);
    code_top_kind(out_, TopKind::root_or_end);
}

void PayloadWriter::write_top(NodeId node) {
    const NodeKind kind = (*tree_)[node].kind;
    if (values_.load() > block_load) {
        code_top_kind(out_, TopKind::next_block);
        next_block();
    }
    code_top_kind(out_, top_kind(kind));
    if (kind == NodeKind::element) return write_tree(node);
    write_value(model_.other_slot(token_kind(kind)), tree_->value(node));
}

void PayloadWriter::enter(const Surroundings& surroundings) {
    prepare();
    model_.open_inside(surroundings);
    model_.set_max_depth(limits_.max_depth);
}

// A reader goes on to the first token that is not text, so text is followed by an end.
void PayloadWriter::write_node(NodeId node) {
    const bool is_text = (*tree_)[node].kind == NodeKind::text;
    write_tree(node);
    if (is_text) write_token(TokenKind::end, {});
}

void PayloadWriter::write_attribute_value(const Name& name, const xsd::AttributeUse* use, std::string_view value) {
    write_value(*model_.make_attribute_slot(*model_.frame().token->use, model_.labels.word(name.local), use), value);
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

// Neighbouring names mostly share their namespace, whose URI is long.
Label& PayloadWriter::label_of(NodeId node) {
    Label*& label = labels_[(*tree_)[node].name];
    if (label != nullptr) return *label;
    Labels& all = model_.labels;
    const Name& name = tree_->name(node);
    if (!name.uri.empty() && name.uri != last_uri_->text) last_uri_ = &all.word(name.uri);
    label = &all.label(all.word(name.local), name.prefix.empty() ? all.empty() : all.word(name.prefix),
                       name.uri.empty() ? all.empty() : *last_uri_);
    return *label;
}

void PayloadWriter::describe(NodeId element) {
    const Tree& tree = *tree_;
    attributes_.clear();
    bindings_.clear();
    ++given_.stamp;
    for (NodeId at = tree[element].first_attribute; at != no_node; at = tree[at].next) {
        if (tree[at].kind == NodeKind::binding) {
            bindings_.push_back({&model_.labels.word(tree.name(at).local), &model_.labels.word(tree.value(at))});
            continue;
        }
        Label& label = label_of(at);
        if (std::exchange(label.facts.stamp, given_.stamp) == given_.stamp)
            fail(ErrorCode::malformed_xml, "the attribute ", tree.name(at).local, " is there twice");
        label.facts.place = static_cast<std::uint32_t>(attributes_.size());
        attributes_.push_back({&label, tree.value(at)});
    }
    model_.scope.bind(bindings_);
    for (GivenAttribute& each : attributes_) each.as_bound = each.label->prefix == each.label->uri->attribute_prefix;
    model_.scope.unbind(bindings_.size());
    given_.label = &label_of(element);
    given_.bindings = bindings_;
    given_.attributes = attributes_;
    given_.form = form_of(tree, element);
}

bool PayloadWriter::write_element(NodeId node) {
    if (!model_.has_room()) fail_depth(limits_);
    describe(node);
    Token& token = model_.at_document() ? Syntax::code_root(out_, model_, given_)
                                        : write_token(TokenKind::element, tree_->lead(node));
    write_tag(token);
    if (token.form == Form::children) {
        model_.push(token, model_.frame().child_line);
        model_.at = &token.use->inside;
        return true;
    }
    if (token.form != Form::empty) write_value(*token.use->content, tree_->value((*tree_)[node].first_child));
    model_.scope.unbind(bindings_.size());
    return false;
}

void PayloadWriter::write_tag(const Token& token) {
    model_.scope.bind(bindings_);
    for (AttributeSet set = token.set; set != 0; set &= set - 1) {
        DeclaredAttribute& attribute = *token.use->declared[static_cast<unsigned>(std::countr_zero(set))];
        write_value(attribute.slot, given_.value_of(model_.bound_label(attribute)));
    }
    if (token.extras == nullptr) return;
    for (const ForeignAttribute& each : token.extras->foreign) write_value(*each.slot, given_.value_of(*each.label));
}

void PayloadWriter::write_leaf(TokenKind kind, std::string_view lead, std::string_view value) {
    write_token(kind, lead);
    const bool is_content = kind == TokenKind::text || kind == TokenKind::cdata;
    write_value(is_content ? *model_.frame().token->use->content : model_.other_slot(kind), value);
}

// In pieces, so that no block has to hold all of a huge text.
void PayloadWriter::write_text(std::string_view text) {
    while (!text.empty()) write_leaf(TokenKind::text, {}, take_characters(text, max_typed_size));
}

void PayloadWriter::write_end(std::string_view lead) {
    write_token(TokenKind::end, lead);
    Token& opened = *model_.frame().token;
    model_.pop();
    if (opened.extras != nullptr) model_.scope.unbind(opened.extras->bindings.size());
    model_.at = &opened.after;
}

void PayloadWriter::next_block() {
    out_.finish(false, blocks_);
    values_.next_block();
    values_.forget();
}

Token& PayloadWriter::write_token(TokenKind kind, std::string_view lead_text) {
    const auto write = [this](TokenKind what, LeadKind lead) -> Token& {
        given_.kind = what;
        given_.lead = lead;
        Token& token = Syntax::code(out_, model_, given_, *model_.at);
        if (what != TokenKind::end) model_.at = &token.after;
        return token;
    };
    Lead lead(lead_text);
    if (!lead.fits()) {
        write_text(lead_text);
        lead = Lead();
    }
    if (values_.load() > block_load) {
        write(TokenKind::next_block, LeadKind::none);
        next_block();
    }
    const bool is_end = kind == TokenKind::end;
    Token& token = write(kind, lead.kind(is_end ? model_.frame().line : model_.frame().child_line));
    if (token.lead != LeadKind::none) code_lead(out_, model_, token, is_end, lead);
    return token;
}

}  // namespace bimxml::bim
