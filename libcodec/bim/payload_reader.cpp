#include "bim/payload_reader.hpp"

#include <climits>
#include <utility>

#include "bim/document_syntax.hpp"
#include "bim/token_syntax.hpp"

namespace bimxml::bim {
namespace {

using Syntax = TokenSyntax<FieldReader>;

constexpr Given nothing_given;
constexpr Lead no_lead;

NodeKind node_kind(TokenKind kind) {
    constexpr std::array<NodeKind, 8> kinds{NodeKind::element, NodeKind::comment, NodeKind::text,
                                            NodeKind::element, NodeKind::cdata,   NodeKind::instruction,
                                            NodeKind::entity,  NodeKind::doctype};
    return kinds[static_cast<std::size_t>(kind)];
}

}  // namespace

PayloadReader::PayloadReader(const Vocabulary& vocabulary, const Limits& limits, TextModelMaker text_model)
    : model_(vocabulary, limits), in_(limits), budget_(limits) {
    in_.text_reader().prepare(vocabulary.tables().pool, std::move(text_model));
    values_.set_limits(limits);
}

void PayloadReader::begin(ByteView payload) {
    prepared_ = is_direct_ = false;
    outline_ = {};
    in_.start(payload);
}

void PayloadReader::prepare() {
    if (std::exchange(prepared_, true)) return;
    model_.reset();
    values_.reset(model_.schema);
}

// `more` is the size of the markup around it.
[[gnu::always_inline]] inline std::string_view PayloadReader::read_value(ValueSlot& slot, std::uint32_t more) {
    const std::string_view text = values_.read(in_, slot, model_.scope.bindings());
    budget_.spend(text.size() + more);
    return text;
}

template <class Output>
[[gnu::always_inline]] inline void PayloadReader::read_lead(Output& out, const Token& token, bool is_end) {
    if (token.lead == LeadKind::none) return;
    const std::string_view lead = code_lead(in_, model_, token, is_end, no_lead);
    budget_.spend(lead.size());
    out.text(lead);
}

template <class Output>
[[gnu::always_inline]] inline typename Output::Cursor PayloadReader::read_set(const Token& token,
                                                                              typename Output::Cursor to) {
    for (AttributeSet set = token.set; set != 0; set &= set - 1) {
        DeclaredAttribute& attribute = *token.use->declared[static_cast<unsigned>(std::countr_zero(set))];
        const Label& label = model_.bound_label(attribute);
        to = Output::put(to, label, read_value(attribute.slot, label.size), attribute.slot.type);
    }
    return to;
}

template <class Output>
[[gnu::noinline]] void PayloadReader::read_tag_with_extras(Output& out, const Token& token) {
    const Extras& extras = *token.extras;
    for (const BoundWords& binding : extras.bindings) {
        budget_.spend(binding.prefix->text.size() + binding.uri->text.size() + 9);
        model_.scope.bind(binding);
    }
    out.make_room(extras);
    typename Output::Cursor to = out.attributes();
    if (extras.cast != nullptr) {
        budget_.spend(extras.cast->size + extras.cast_value.size());
        to = Output::put(to, *extras.cast, extras.cast_value, ValueType::text);
    }
    to = read_set<Output>(token, to);
    for (const ForeignAttribute& each : extras.foreign)
        to = Output::put(to, *each.label, read_value(*each.slot, each.label->size), each.slot->type);
    out.start(*token.label, to, model_.scope, extras.bindings.size());
}

template <class Output>
[[gnu::always_inline]] inline void PayloadReader::end_element(Output& out, const Token& token) {
    if (token.extras != nullptr) model_.scope.unbind(token.extras->bindings.size());
    out.end(*token.label);
}

// Returns where the next token stands, which is inside the element if it has children.
template <class Output>
[[gnu::always_inline]] inline Link* PayloadReader::read_element(Output& out, Token& token) {
    if (!model_.has_room()) [[unlikely]]
        refuse_depth();
    budget_.spend(token.label->size);
    if (token.extras != nullptr) {
        read_tag_with_extras(out, token);
    } else if (token.set == 0) {
        out.start(*token.label);
    } else {
        out.start(*token.label, read_set<Output>(token, out.attributes()));
    }
    if (token.form == Form::children) {
        model_.push(token, model_.frame().child_line);
        return &token.use->inside;
    }
    if (token.form != Form::empty) {
        ValueSlot& slot = *token.use->content;
        const std::string_view text = read_value(slot);
        if (token.form == Form::cdata) [[unlikely]] {
            out.sink().cdata(text);
        } else {
            out.value(text, slot.type);
        }
    }
    end_element(out, token);
    return &token.after;
}

// An element of the top frame, and all that is in it.
template <class Output>
void PayloadReader::read_whole(Output& out, Token& element) {
    for (Token* token = &element;;) {
        Link* at = &token->after;
        if (token->kind == TokenKind::element) {
            at = read_element(out, *token);
        } else if (token->kind == TokenKind::end) {
            Token& opened = *model_.frame().token;
            model_.pop();
            end_element(out, opened);
            at = &opened.after;
        } else {
            read_leaf(token->kind);
        }
        if (at == &element.after && model_.is_at_top()) return;
        token = &Syntax::code(in_, model_, nothing_given, *at);
        read_lead(out, *token, token->kind == TokenKind::end);
    }
}

void PayloadReader::next_block() {
    in_.next_block();
    values_.next_block();
    if (is_direct_) direct_.expect_ampersands(true);
}

[[gnu::noinline]] void PayloadReader::read_leaf(TokenKind kind) {
    if (kind == TokenKind::next_block) return next_block();
    const bool is_content = kind == TokenKind::text || kind == TokenKind::cdata;
    ValueSlot& slot = is_content ? *model_.frame().token->use->content : model_.other_slot(kind);
    const std::string_view text = read_value(slot, kind == TokenKind::text ? 0 : 2);
    if (kind == TokenKind::text && text.empty()) fail_corrupt("it has an empty text");
    outline_.add_leaf(node_kind(kind), text, outer_depth_ + model_.depth());
    send_leaf(events_.sink(), node_kind(kind), text);
}

void PayloadReader::refuse_depth() {
    if (is_direct_ && model_.depth() < budget_.limits().max_depth) direct_.sink().refuse_depth();
    fail_depth(budget_.limits());
}

// Direct calls take sizes as ints.
void PayloadReader::read_root(DirectSink* direct) {
    const DirectCalls* calls = direct != nullptr && budget_.left() <= INT_MAX ? direct->direct_calls() : nullptr;
    model_.set_max_depth(
        std::min<std::size_t>(budget_.limits().max_depth, calls != nullptr ? calls->max_depth : SIZE_MAX));
    if (calls == nullptr) return read_whole(events_, Syntax::code_root(in_, model_, nothing_given));
    if (!schema_has_ampersand_) schema_has_ampersand_ = model_.schema.pool.find('&') != std::string_view::npos;
    is_direct_ = true;
    model_.labels.intern_with(*direct, calls->dictionary);
    direct_.use(*direct, *calls);
    direct_.expect_ampersands(*schema_has_ampersand_ || in_.text_reader().may_hold('&'));
    read_whole(direct_, Syntax::code_root(in_, model_, nothing_given));
}

void PayloadReader::read_document(EventSink& sink, const Timing& timing, DirectSink* direct) {
    constexpr std::array<TokenKind, 5> kinds{TokenKind::end, TokenKind::comment, TokenKind::instruction,
                                             TokenKind::doctype, TokenKind::next_block};
    prepare();
    DocumentInfo info{{}, timing};
    code_document_start(in_, model_, info.declaration);
    model_.open_document();
    outer_depth_ = 0;
    events_.use(sink);
    sink.start_document(info);
    while (true) {
        const TopKind kind = code_top_kind(in_, {});
        if (kind != TopKind::root_or_end) {
            read_leaf(kinds[static_cast<unsigned>(kind)]);
        } else if (!outline_.has_root()) {
            outline_.start_root();
            read_root(direct);
        } else {
            break;
        }
    }
    finish();
    sink.end_document();
}

void PayloadReader::enter(const Surroundings& surroundings) {
    prepare();
    model_.open_inside(surroundings);
    outer_depth_ = surroundings.depth();
    const std::size_t max_depth = budget_.limits().max_depth;
    model_.set_max_depth(max_depth - std::min(outer_depth_, max_depth));
}

// Text goes on up to the first token that is not text.
void PayloadReader::read_node(EventSink& sink) {
    events_.use(sink);
    while (true) {
        Token& token = Syntax::code(in_, model_, nothing_given, *model_.at);
        read_lead(events_, token, token.kind == TokenKind::end);
        if (token.kind == TokenKind::end) return;
        model_.at = &token.after;
        if (token.kind == TokenKind::element) return read_whole(events_, token);
        read_leaf(token.kind);
        if (token.kind != TokenKind::text && token.kind != TokenKind::next_block) return;
    }
}

Value PayloadReader::read_attribute_value(std::string_view local, const xsd::AttributeUse* use) {
    ValueSlot& slot = *model_.make_attribute_slot(*model_.frame().token->use, model_.labels.word(local), use);
    return {read_value(slot), slot.type};
}

}  // namespace bimxml::bim
