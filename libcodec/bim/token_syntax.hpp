// Coding the next token: as the guess, as one seen in this state before, or spelled out in the automaton's codes.
#pragma once

#include "bim/shape_syntax.hpp"

namespace bimxml::bim {

template <class Io>
class TokenSyntax {
public:
    TokenSyntax(Io& io, Model& model, const Given& given) : io_(io), model_(model), given_(given) {}

    // Codes the next token of the innermost frame, and moves the frame past it.
    [[gnu::always_inline]] const Token& code(Frame& frame) {
        Token* token = *frame.guess;
        if (token == nullptr || !io_.choice(Io::writing && given_.is(*token)))
            token = *frame.guess = code_other(frame, token);
        frame.guess = &token->after;
        frame.state = token->state_after;
        return *token;
    }

private:
    [[gnu::always_inline]] Token* code_other(Frame& frame, const Token* wrong) {
        State& state = *frame.state;
        model_.open(state);
        if (const std::uint32_t count = state.count - (wrong != nullptr && wrong->listed ? 1 : 0); count != 0) {
            std::uint32_t rank = 0;
            for (const Token* at = state.tokens; Io::writing && at != nullptr && !given_.is(*at); at = at->next)
                rank += at == wrong ? 0 : 1;
            if (io_.choice(rank < count)) return take_listed(state, io_.pick_early(0, count, rank), wrong);
        }
        Token* token = new (model_.arena.template allocate<Token>(1))
            Token{TokenKind::end, LeadKind::none, Form::children, state.count < Model::longest_list,
                  nullptr,        &state,         nullptr,        state.tokens};
        if (token->listed) {
            state.tokens = token;
            ++state.count;
        }
        spell(frame, state.in_schema, *token);
        return token;
    }

    static Token* take_listed(State& state, std::uint32_t rank, const Token* wrong) {
        Token** link = &state.tokens;
        while (*link == wrong || rank-- > 0) link = &(*link)->next;
        Token* token = *link;
        *link = token->next;
        token->next = state.tokens;
        return state.tokens = token;
    }

    // The automaton's codes: one bit for the end where it may come, then a transition or the escape.
    [[gnu::always_inline]] void spell(const Frame& frame, const xsd::State* state, Token& token) {
        ElementUse* head = nullptr;
        if (state == nullptr) {
            head = code_unforeseen(frame, token);
        } else if (state->accepts == 0 || !io_.choice(given_.kind == TokenKind::end)) {
            const xsd::Range allowed = state->transitions;
            const ChildCode code = Io::writing ? find_allowed(frame, allowed) : ChildCode{};
            const std::uint32_t entry = io_.pick(allowed.count + 1, std::min(code.entry, allowed.count));
            head = entry == allowed.count ? code_unforeseen(frame, token)
                                          : &take(frame, model_.schema.transitions[allowed.first + entry], code, token);
        }
        if (head != nullptr) return spell_element(frame, *head, token);
        if (token.kind != TokenKind::text && token.kind != TokenKind::next_block)
            token.lead = code_lead_kind(usual_lead(frame, token.kind), true);
    }

    [[gnu::always_inline]] LeadKind usual_lead(const Frame& frame, TokenKind kind) const {
        return frame.has_lines || (kind != TokenKind::end && model_.last_had_lead && !model_.at_document())
                   ? LeadKind::expected
                   : LeadKind::none;
    }

    [[gnu::always_inline]] LeadKind code_lead_kind(LeadKind usual, bool may_differ) {
        if (!may_differ || model_.at_document() || io_.choice(given_.lead == usual)) return usual;
        if (io_.choice(given_.lead == LeadKind::other)) return LeadKind::other;
        return usual == LeadKind::none ? LeadKind::expected : LeadKind::none;
    }

    // One bit says that the lead and the form are as usual and that the tag is plain.
    [[gnu::always_inline]] void spell_element(const Frame& frame, ElementUse& head, Token& token) {
        ShapeSyntax<Io> shapes(io_, model_, given_);
        const LeadKind lead = usual_lead(frame, TokenKind::element);
        const bool plain = Io::writing && shapes.is_plain(head);
        const bool usual = io_.choice(plain && given_.lead == lead && given_.form == shapes.form_of(head));
        token.kind = TokenKind::element;
        token.lead = code_lead_kind(lead, !usual);
        if (!usual && !model_.at_document()) model_.last_had_lead = token.lead != LeadKind::none;
        token.shape = shapes.code(head, usual, plain);
        Form& form = token.shape->use->form;
        if (!usual && !io_.choice(given_.form == form)) {
            const auto others = (static_cast<unsigned>(given_.form) - static_cast<unsigned>(form) - 1) % 4;
            form = static_cast<Form>((static_cast<unsigned>(form) + 1 + io_.pick(3, others)) % 4);
        }
        token.form = form;
    }

    // What has no transition: any other kind of node, a child of the type that is out of place, or any element.
    [[gnu::noinline]] ElementUse* code_unforeseen(const Frame& frame, Token& token) {
        StructureOdds& odds = model_.odds;
        const unsigned context =
            (model_.at_document() ? 0 : (frame.state->in_schema == nullptr ? 2 : 4)) + unsigned{frame.has_children};
        if (!io_.flag(odds.is_element[context], given_.kind == TokenKind::element)) {
            if (io_.flag(odds.is_end[context], given_.kind == TokenKind::end)) return nullptr;
            constexpr auto first = static_cast<unsigned>(TokenKind::comment);
            constexpr auto last = static_cast<unsigned>(TokenKind::next_block);
            token.kind = static_cast<TokenKind>(
                first + code_steps(io_, odds.other_kind, last - first, static_cast<unsigned>(given_.kind) - first));
            return nullptr;
        }
        const xsd::Range children = children_of(frame);
        const ChildCode code = Io::writing ? find_entry(children, false) : ChildCode{};
        if (children.count == 0 || !io_.flag(odds.is_child, code.entry != none)) return &code_any_element(frame);
        ElementUse& head =
            take(frame, model_.schema.transitions[children.first + io_.pick(children.count, code.entry)], code, token);
        if (frame.state->in_schema == nullptr) token.state_after = frame.state;
        return &head;
    }

    xsd::Range children_of(const Frame& frame) const {
        return frame.use->type == any_type ? xsd::Range{} : model_.schema.types[frame.use->type].children;
    }

    // A wildcard does not take what the type declares elsewhere.
    ChildCode find_allowed(const Frame& frame, xsd::Range allowed) const {
        if (given_.kind != TokenKind::element) return {};
        const ChildCode own = find_entry(allowed, false);
        return own.entry != none || find_entry(children_of(frame), false).entry != none ? own
                                                                                        : find_entry(allowed, true);
    }

    // The entry of `entries` that the given element takes: its own, or else with `wildcards` the first of those.
    ChildCode find_entry(xsd::Range entries, bool wildcards) const {
        ChildCode code = model_.vocabulary.find_child(entries, given_.element_name(model_.vocabulary));
        for (Index entry = 0; wildcards && code.entry == none && entry < entries.count; ++entry) {
            if (model_.schema.transitions[entries.first + entry].element == none) code.entry = entry;
        }
        return code;
    }

    // Follows a transition, with the substitution code if its element heads a group.
    [[gnu::always_inline]] ElementUse& take(const Frame& frame, const xsd::Transition& transition,
                                            const ChildCode& code, Token& token) {
        token.state_after = model_.state_at(transition.next);
        if (transition.element == none) return code_any_element(frame);
        const xsd::Range substitutes = model_.schema.elements[transition.element].substitutes;
        if (substitutes.count == 0 || !io_.choice(code.substitute != none)) return model_.use_of(transition.element);
        return model_.use_of(model_.schema.indices[substitutes.first + io_.pick(substitutes.count, code.substitute)]);
    }

    [[gnu::noinline]] ElementUse& code_any_element(const Frame& frame) {
        const Name name = Io::writing ? *given_.tag.name : Name{};
        const Index in_schema = Io::writing ? given_.element_name(model_.vocabulary) : none;
        const Index global = in_schema == none ? none : model_.schema.find_global_element(in_schema);
        if (model_.schema.global_elements != 0 &&
            io_.flag(model_.odds.is_global[frame.shape == nullptr], global != none)) {
            return model_.use_of(io_.pick(model_.schema.global_elements, global));
        }
        std::vector<ElementUse*>& met = model_.met_elements;
        const std::uint32_t index = Io::writing ? given_.facts[name.id].met_element : none;
        const bool is_met = index < met.size() && met[index]->local.data() == name.local.data();
        if (!met.empty() && io_.flag(model_.odds.is_met_element, is_met)) return *met[io_.pick(met.size(), index)];
        if (Io::writing) given_.facts[name.id].met_element = static_cast<std::uint32_t>(met.size());
        const bool inherits = io_.flag(model_.odds.in_parent_namespace, name.uri == frame.use->uri);
        const std::string_view uri = inherits ? frame.use->uri : code_namespace(io_, model_, name.uri);
        return *met.emplace_back(&model_.make_use(uri, code_ncname(io_, model_, name.local)));
    }

    Io& io_;
    Model& model_;

    const Given& given_;
};

// What precedes a document's tokens.
template <class Io>
void code_document_start(Io& io, Model& model, Declaration& declaration) {
    declaration.present = io.flag(model.odds.has_declaration, declaration.present);
    if (declaration.present && !io.flag(model.odds.is_plain_declaration, declaration == Declaration{true})) {
        declaration.version_1_1 = io.bits(1, declaration.version_1_1 ? 1 : 0) != 0;
        declaration.standalone = io.below(3, declaration.standalone);
    }
    const Alias& alias = model.vocabulary.alias();
    if (!io.flag(model.odds.has_alias, alias.space != none)) return model.vocabulary.set_alias(none, {});
    const Index space = io.below(model.schema.namespaces.size(), alias.space);
    const std::string_view uri = io.text(model.name_lane, alias.uri);
    if (!Io::writing) model.vocabulary.set_alias(space, uri);
}

// The white space of a token, and the indentation that an element starting there has.
template <class Io>
[[gnu::always_inline]] inline Indent code_lead(Io& io, Model& model, Frame& frame, const Token& token, const Lead& lead,
                                               std::string_view& text) {
    const bool is_end = token.kind == TokenKind::end;
    const Indent expected = is_end ? frame.indent : frame.child_indent;
    if (token.lead == LeadKind::expected) {
        if (!Io::writing) text = model.lead_text.line(expected);
        frame.has_lines = true;
        return expected;
    }
    const Indent indent = model.lead_text.code(io, model.odds.lead, expected, lead, text);
    if (indent != no_line && !is_end) model.note_indent(indent);
    frame.has_lines |= indent != no_line;
    return frame.child_indent;
}

}  // namespace bimxml::bim
