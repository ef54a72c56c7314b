// Coding the next token: as the guess, as one seen in this state before, or spelled out in the automaton's codes.
#pragma once

#include "bim/shape_syntax.hpp"

namespace bimxml::bim {

template <class Io>
class TokenSyntax {
public:
    TokenSyntax(Io& io, Model& model, ValueModel& values, const Given& given)
        : io_(io), model_(model), odds_(model.odds), schema_(model.schema), values_(values), given_(given) {}

    // Codes the next token of the innermost frame, and moves the frame past it.
    [[gnu::always_inline]] const Token& code(Frame& frame) {
        Link& link = *frame.link;
        Token* token = link.guess;
        bool guessed = false;
        if (token != nullptr) {
            guessed = io_.flag(odds_.as_guessed[link.history], Io::writing && given_.is(*token));
            link.history =
                static_cast<std::uint8_t>((link.history << 1 | unsigned{guessed} | (link.history > 1 ? 4 : 0)) & 7);
        }
        if (!guessed) link.guess = token = code_other(frame, token);
        frame.link = &token->after;
        frame.state = token->state_after;
        return *token;
    }

private:
    [[gnu::noinline]] Token* code_other(Frame& frame, const Token* wrong) {
        State& state = *frame.state;
        const std::uint32_t count = state.count - (wrong != nullptr && wrong->listed ? 1 : 0);
        std::uint32_t rank = 0;
        for (const Token* at = state.tokens; Io::writing && at != nullptr && !given_.is(*at); at = at->next)
            rank += at == wrong ? 0 : 1;
        if (count != 0 && io_.flag(odds_.is_listed[(wrong == nullptr ? 0 : 2) + unsigned{count > 1}], rank < count)) {
            rank = code_rank(io_, odds_.token_rank, count, rank);
            Token** link = &state.tokens;
            while (*link == wrong || rank-- > 0) link = &(*link)->next;
            Token* token = *link;
            *link = token->next;
            token->next = state.tokens;
            return state.tokens = token;
        }
        Token* token = spell(frame);
        if (state.count < Model::longest_list) {
            token->listed = true;
            token->next = state.tokens;
            state.tokens = token;
            ++state.count;
        }
        return token;
    }

    Token* spell(const Frame& frame) {
        auto* token = model_.arena.template make<Token>();
        token->state_after = frame.state;
        const xsd::State* state = frame.state->in_schema == none ? nullptr : &schema_.states[frame.state->in_schema];
        token->kind = code_kind(frame, state);
        if (token->kind != TokenKind::text && token->kind != TokenKind::next_block && !model_.at_document())
            token->lead = code_lead_kind(frame, token->kind);
        if (token->kind != TokenKind::element) return token;
        ElementUse& head = code_element(frame, state, *token);
        token->shape = ShapeSyntax<Io>(io_, model_, values_, given_).code(head);
        token->form = code_form(*token->shape->use);
        return token;
    }

    TokenKind code_kind(const Frame& frame, const xsd::State* state) {
        const bool accepts = state == nullptr || state->accepts != 0;
        const unsigned allowed = state == nullptr ? 3 : (state->transitions.count == 0 ? 0 : 1 + unsigned{accepts});
        Odds& is_element = model_.at_document() ? odds_.top_is_element[frame.has_children]
                                                : odds_.is_element[2 * allowed + unsigned{frame.has_children}];
        if (io_.flag(is_element, given_.kind == TokenKind::element)) return TokenKind::element;
        if (io_.flag(odds_.is_end[2 * unsigned{accepts} + unsigned{frame.has_children}], given_.kind == TokenKind::end))
            return TokenKind::end;
        constexpr auto first = static_cast<unsigned>(TokenKind::comment);
        constexpr auto last = static_cast<unsigned>(TokenKind::next_block);
        return static_cast<TokenKind>(
            first + code_steps(io_, odds_.other_kind, last - first, static_cast<unsigned>(given_.kind) - first));
    }

    LeadKind code_lead_kind(const Frame& frame, TokenKind kind) {
        const bool is_end = kind == TokenKind::end;
        const bool likely = is_end ? frame.has_lines : frame.has_lines || model_.last_had_lead;
        const bool has_lead =
            io_.flag(odds_.has_lead[2 * unsigned{likely} + unsigned{is_end}], given_.lead != LeadKind::none);
        if (!is_end) model_.last_had_lead = has_lead;
        if (!has_lead) return LeadKind::none;
        const bool expected =
            io_.flag(odds_.lead_as_expected[is_end ? 2 : unsigned{frame.has_lines}], given_.lead == LeadKind::expected);
        return expected ? LeadKind::expected : LeadKind::other;
    }

    // The entry of `entries` that the given element takes: its own, or else with `wildcards` the first of those.
    ChildCode find_entry(xsd::Range entries, bool wildcards) const {
        ChildCode code = model_.vocabulary.find_child(entries, given_.element_name(model_.vocabulary));
        for (Index entry = 0; wildcards && code.entry == none && entry < entries.count; ++entry) {
            if (schema_.transitions[entries.first + entry].element == none) code.entry = entry;
        }
        return code;
    }

    // A transition of the state; or any child of the type, which copes with missing and misplaced ones; or any element.
    ElementUse& code_element(const Frame& frame, const xsd::State* state, Token& token) {
        const xsd::Range allowed = state == nullptr ? xsd::Range{} : state->transitions;
        const xsd::Range children =
            frame.use->type == any_type ? xsd::Range{} : schema_.types[frame.use->type].children;
        ChildCode code;
        ChildCode misplaced;
        if constexpr (Io::writing) {
            misplaced = find_entry(children, false);
            code = find_entry(allowed, misplaced.entry == none);
        }
        const xsd::Transition* transition = nullptr;
        if (allowed.count != 0 && io_.flag(odds_.is_allowed, code.entry != none)) {
            const bool nearest = allowed.count > 2 && io_.flag(odds_.is_nearest[allowed.count > 6], code.entry == 0);
            const Index skipped = allowed.count > 2 ? 1 : 0;
            transition =
                &schema_
                     .transitions[allowed.first +
                                  (nearest ? 0 : skipped + io_.below(allowed.count - skipped, code.entry - skipped))];
        } else if (children.count != 0 && io_.flag(odds_.is_child, misplaced.entry != none)) {
            code = misplaced;
            transition = &schema_.transitions[children.first + io_.below(children.count, code.entry)];
        }
        if (transition != nullptr && state != nullptr) token.state_after = model_.state_of(transition->next);
        if (transition == nullptr || transition->element == none) return code_any_element(frame);
        const xsd::Range substitutes = schema_.elements[transition->element].substitutes;
        if (substitutes.count == 0 || !io_.flag(odds_.is_substitute, code.substitute != none))
            return *model_.use_of(transition->element);
        return *model_.use_of(schema_.indices[substitutes.first + io_.below(substitutes.count, code.substitute)]);
    }

    ElementUse& code_any_element(const Frame& frame) {
        const Name name = Io::writing ? *given_.tag.name : Name{};
        const Index in_schema = Io::writing ? given_.element_name(model_.vocabulary) : none;
        const Index global = in_schema == none ? none : schema_.find_global_element(in_schema);
        if (schema_.global_elements != 0 && io_.flag(odds_.is_global[frame.shape == nullptr], global != none)) {
            return *model_.use_of(io_.below(schema_.global_elements, global));
        }
        std::vector<ElementUse*>& met = model_.met_elements;
        const std::uint32_t index = Io::writing ? given_.facts[name.id].met_element : none;
        const bool is_met = index < met.size() && met[index]->local.data() == name.local.data();
        if (!met.empty() && io_.flag(odds_.is_met_element, is_met)) return *met[io_.below(met.size(), index)];
        if (Io::writing) given_.facts[name.id].met_element = static_cast<std::uint32_t>(met.size());
        const bool inherits = io_.flag(odds_.in_parent_namespace, name.uri == frame.use->uri);
        const std::string_view uri = inherits ? frame.use->uri : code_namespace(io_, model_, name.uri);
        return *met.emplace_back(model_.make_use(uri, code_ncname(io_, model_, name.local), none, any_type));
    }

    Form code_form(ElementUse& use) {
        if (use.last_form && io_.flag(odds_.same_form, given_.form == use.last_form)) return *use.last_form;
        const unsigned content = use.type == any_type ? 4 : static_cast<unsigned>(schema_.types[use.type].content);
        use.last_form = static_cast<Form>(code_steps(io_, odds_.form[content], 3, static_cast<unsigned>(given_.form)));
        return *use.last_form;
    }

    Io& io_;
    Model& model_;
    StructureOdds& odds_;
    const SchemaTables& schema_;
    ValueModel& values_;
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
    if (indent != no_line && !is_end) model.note_indent(frame, indent);
    frame.has_lines |= indent != no_line;
    return frame.child_indent;
}

}  // namespace bimxml::bim
