#include "bim/payload_reader.hpp"

#include <utility>

#include "bim/token_syntax.hpp"

namespace bimxml::bim {
namespace {

constexpr Given nothing_given;

NodeKind node_kind(TokenKind kind) {
    constexpr std::array<NodeKind, 8> kinds{NodeKind::element, NodeKind::element, NodeKind::comment,
                                            NodeKind::text,    NodeKind::cdata,   NodeKind::instruction,
                                            NodeKind::doctype, NodeKind::entity};
    return kinds[static_cast<std::size_t>(kind)];
}

}  // namespace

PayloadReader::PayloadReader(Vocabulary& vocabulary, const Limits& limits, TextModelMaker text_model)
    : limits_(limits), text_(limits), in_(text_), model_(vocabulary, values_) {
    text_.prepare(vocabulary.tables().pool, std::move(text_model));
}

void PayloadReader::begin(ByteView payload) {
    prepared_ = false;
    in_.start(payload);
}

void PayloadReader::prepare() {
    if (std::exchange(prepared_, true)) return;
    model_.reset();
}

void PayloadReader::read_document(EventSink& sink, const Timing& timing) {
    prepare();
    DocumentInfo info{{}, timing};
    code_document_start(in_, model_, info.declaration);
    model_.open_document();
    max_frames_ = limits_.max_depth;
    sink.start_document(info);
    read_tokens(sink, false);
    finish();
    sink.end_document();
}

void PayloadReader::enter(const Surroundings& surroundings) {
    prepare();
    model_.open_inside(surroundings);
    max_frames_ = limits_.max_depth - std::min<std::size_t>(surroundings.depth(), limits_.max_depth);
}

void PayloadReader::read_node(EventSink& sink) { read_tokens(sink, true); }

Value PayloadReader::read_attribute_value(std::string_view local, const xsd::AttributeUse* use) {
    ValueSlot& slot = *model_.make_attribute_slot(*model_.frame().use, local, use);
    return {read_value(slot), slot.type};
}

[[gnu::always_inline]] inline std::string_view PayloadReader::read_value(ValueSlot& slot) {
    const std::string_view text = values_.read(in_, slot, model_.scope());
    spend(text.size());
    return text;
}

[[gnu::always_inline]] inline void PayloadReader::read_element(EventSink& sink, const Token& token, Indent indent) {
    const Shape& shape = *token.shape;
    if (model_.depth() >= max_frames_) fail_depth(limits_);
    spend(shape.text_size);
    const bool needs_frame = token.form == Form::children || !shape.tag.bindings.empty();
    if (needs_frame) model_.push(*token.shape, indent);
    for (std::size_t i = 0; i < shape.tag.attributes.size(); ++i) {
        if (ValueSlot* slot = shape.slots[i]) shape.attributes[i].value.text = read_value(*slot);
    }
    sink.start_element(shape.tag);
    if (token.form == Form::children) return;
    if (token.form != Form::empty) {
        ValueSlot& slot = model_.content_slot(*shape.use);
        const std::string_view text = read_value(slot);
        if (token.form == Form::cdata) {
            sink.cdata(text);
        } else if (slot.type == ValueType::text) {
            sink.text(text);
        } else {
            sink.value({text, slot.type});
        }
    }
    if (needs_frame) model_.pop();
    sink.end_element(*shape.tag.name);
}

void PayloadReader::read_leaf(EventSink& sink, TokenKind kind) {
    if (kind == TokenKind::next_block) {
        in_.next_block();
        return values_.next_block();
    }
    const bool is_content = kind == TokenKind::text || kind == TokenKind::cdata;
    spend(kind == TokenKind::text ? 0 : 2);
    const std::string_view text =
        read_value(is_content ? model_.content_slot(*model_.frame().use) : model_.other_slot(kind));
    if (kind == TokenKind::text && text.empty()) fail_corrupt("it has an empty text");
    send_leaf(sink, node_kind(kind), text);
}

void PayloadReader::check_at_top(const Token& token) {
    const bool has_root = model_.frame().has_children;
    if (token.kind == TokenKind::end && !has_root) fail_corrupt("its document has no root element");
    if (token.kind == TokenKind::element && has_root) fail_corrupt("its document has two root elements");
    if (token.kind == TokenKind::text || token.kind == TokenKind::cdata || token.kind == TokenKind::entity) {
        fail_corrupt("it has text outside the root element");
    }
}

// What is learned takes more memory than its text, and only a crafted stream lets it grow this far.
void PayloadReader::check_memory() const {
    constexpr std::uint64_t always_allowed = 64 << 20;
    if (model_.arena.memory() + values_.load() > always_allowed + limits_.max_document_size)
        fail_document_size(limits_);
}

void PayloadReader::read_tokens(EventSink& sink, bool one_node) {
    static const Lead no_lead;
    TokenSyntax<FieldReader> syntax(in_, model_, nothing_given);
    for (std::uint32_t count = 1;; ++count) {
        if (count % 1024 == 0) [[unlikely]]
            check_memory();
        Frame& frame = model_.frame();
        const Token& token = syntax.code(frame);
        if (frame.shape == nullptr && !one_node) check_at_top(token);
        Indent indent = frame.child_indent;
        if (token.lead != LeadKind::none) {
            std::string_view lead;
            indent = code_lead(in_, model_, frame, token, no_lead, lead);
            spend(lead.size());
            sink.text(lead);
        }
        if (token.kind == TokenKind::element) {
            frame.has_children = true;
            read_element(sink, token, indent);
        } else if (token.kind == TokenKind::end) {
            if (frame.shape == nullptr) return;
            const Name& name = *frame.shape->tag.name;
            model_.pop();
            sink.end_element(name);
        } else {
            read_leaf(sink, token.kind);
            if (token.kind == TokenKind::text || token.kind == TokenKind::next_block) continue;
        }
        if (one_node && model_.depth() == 0) return;
    }
}

}  // namespace bimxml::bim
