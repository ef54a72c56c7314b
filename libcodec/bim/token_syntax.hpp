// Coding the next token: as the guess, as one seen in this state before, or spelled out in the automaton's codes.
#pragma once

#include "bim/extras_syntax.hpp"

namespace bimxml::bim {

// Its functions are static, so that a reader keeps nothing in memory for those that are not inlined.
template <class Io>
class TokenSyntax {
public:
    // The next token of the innermost frame, which is at `at`.
    [[gnu::always_inline]] static Token& code(Io& io, Model& model, const Given& given, Link& at) {
        Token* const guess = at.guess;
        if (guess != nullptr && io.choice(Io::writing && given.is(*guess))) return *guess;
        return *(at.guess = &code_other(io, model, given, *at.state, guess));
    }

    // A document's root element.
    static Token& code_root(Io& io, Model& model, const Given& given) {
        Token& token = *model.arena.template make<Token>();
        ElementUse& head = code_any_element(io, model, given);
        token.kind = TokenKind::element;
        spell_unusual_tag(io, model, given, head, token);
        return token;
    }

private:
    [[gnu::always_inline]] static Token& code_other(Io& io, Model& model, const Given& given, State& state,
                                                    const Token* wrong) {
        if (state.accepts && io.choice(given.kind == TokenKind::end)) return code_end(io, model, given);
        if (model.open(state)) {
            if (Token* listed = code_listed(io, given, state, wrong)) return *listed;
        }
        const xsd::Range allowed = state.transitions;
        const ChildCode code = Io::writing ? find_allowed(model, given, allowed) : ChildCode{};
        const std::uint32_t entry = io.pick(allowed.count + std::size_t{1}, std::min(code.entry, allowed.count));
        Edge edge = state.edges[entry];
        if (edge.use == nullptr) [[unlikely]] {
            if (entry == allowed.count) return code_unforeseen(io, model, given, state);
            edge = take(io, model, given, allowed.first + entry, code, &state.edges[entry]);
        }
        return spell_element(io, model, given, state, model.open(*edge.use), edge.next);
    }

    [[gnu::always_inline]] static Token* code_listed(Io& io, const Given& given, State& state, const Token* wrong) {
        const std::uint32_t count = state.count - (wrong != nullptr && wrong->listed ? 1 : 0);
        std::uint32_t rank = 0;
        for (const Token* at = state.tokens; Io::writing && at != nullptr && !given.is(*at); at = at->next)
            rank += at == wrong ? 0 : 1;
        if (count == 0 || !io.choice(rank < count)) return nullptr;
        rank = io.pick_early(0, count, rank);
        Token** link = &state.tokens;
        while (*link == wrong || rank-- > 0) link = &(*link)->next;
        Token* token = *link;
        *link = token->next;
        token->next = state.tokens;
        return state.tokens = token;
    }

    [[gnu::always_inline]] static Token& add_token(Model& model, State& state, State* next, TokenKind kind,
                                                   LeadKind lead) {
        const bool listed = state.count < Model::longest_list;
        auto* token = new (model.arena.template allocate<Token>(1))
            Token{{nullptr, next}, state.tokens, nullptr, nullptr, 0, nullptr, kind, lead, Form::children, listed};
        if (listed) [[likely]] {
            state.tokens = token;
            ++state.count;
        }
        return *token;
    }

    [[gnu::always_inline]] static LeadKind code_lead_kind(Io& io, const Given& given, bool usually_has_one) {
        const LeadKind usual = usually_has_one ? LeadKind::expected : LeadKind::none;
        if (io.choice(given.lead == usual)) return usual;
        if (io.choice(given.lead == LeadKind::other)) return LeadKind::other;
        return usually_has_one ? LeadKind::none : LeadKind::expected;
    }

    [[gnu::always_inline]] static Token& code_end(Io& io, Model& model, const Given& given) {
        return model.end_token(code_lead_kind(io, given, model.frame().has_lines));
    }

    static bool expects_lead(Model& model) { return model.last_had_lead || model.frame().has_lines; }

    static bool has_last_extras(const Given& given, const ElementUse& head) {
        return head.last_extras != nullptr ? given.has(*head.last_extras) : given.is_plain(head);
    }

    static bool is_usual(const Given& given, const ElementUse& head, LeadKind lead) {
        const ElementUse& use = head.last_extras != nullptr ? *head.last_extras->use : head;
        return given.lead == lead && given.form == use.form && has_last_extras(given, head) &&
               (use.has_optional || given.set_in(use) == use.required);
    }

    // One bit says that the lead is the usual one, and that the extras and the form are the element's last.
    [[gnu::always_inline]] static Token& spell_element(Io& io, Model& model, const Given& given, State& state,
                                                       ElementUse& head, State* next) {
        const bool has_lead = expects_lead(model);
        Token& token =
            add_token(model, state, next, TokenKind::element, has_lead ? LeadKind::expected : LeadKind::none);
        if (!io.choice(Io::writing && is_usual(given, head, token.lead))) {
            token.lead = code_lead_kind(io, given, has_lead);
            model.last_had_lead = token.lead != LeadKind::none;
            spell_unusual_tag(io, model, given, head, token);
            return token;
        }
        ElementUse& use = take_extras(model, head, token);
        token.form = use.form;
        take_set(model, token, use.has_optional ? code_set(io, given, use) : use.required);
        return token;
    }

    [[gnu::noinline]] static void spell_unusual_tag(Io& io, Model& model, const Given& given, ElementUse& head,
                                                    Token& token) {
        if (!io.choice(Io::writing && has_last_extras(given, head)))
            head.last_extras = ExtrasSyntax<Io>(io, model, given, head).code();
        ElementUse& use = take_extras(model, head, token);
        if (!io.choice(given.form == use.form)) {
            const auto last = static_cast<unsigned>(use.form);
            use.form =
                static_cast<Form>((last + 1 + io.pick(3, (static_cast<unsigned>(given.form) - last - 1) % 4)) % 4);
        }
        token.form = use.form;
        if (!use.uses.empty()) take_set(model, token, code_set(io, given, use));
    }

    [[gnu::always_inline]] static ElementUse& take_extras(Model& model, ElementUse& head, Token& token) {
        const Extras* const extras = token.extras = head.last_extras;
        token.label = extras == nullptr ? &model.bound_label(head) : extras->label;
        return *(token.use = extras == nullptr ? &head : extras->use);
    }

    [[gnu::always_inline]] static void take_set(Model& model, Token& token, AttributeSet set) {
        token.set = set;
        if ((set & ~token.use->made) != 0) [[unlikely]]
            model.make_declared(*token.use, set);
    }

    // The set of declared attributes, as its differences from the last one, or at first from the required ones.
    [[gnu::always_inline]] static AttributeSet code_set(Io& io, const Given& given, ElementUse& use) {
        const AttributeSet toggles = Io::writing ? given.set_in(use) ^ use.last_set : 0;
        if (io.choice(toggles != 0)) use.last_set ^= code_toggles(io, static_cast<unsigned>(use.uses.size()), toggles);
        return use.last_set;
    }

    // A bit for each use, unless they are few enough for their numbers to be shorter.
    [[gnu::noinline]] static AttributeSet code_toggles(Io& io, unsigned size, AttributeSet given) {
        constexpr unsigned small = 6;
        const auto count = static_cast<unsigned>(Io::writing ? std::popcount(given) : 0);
        if (size <= small) return 1 + io.pick((1U << size) - 1, static_cast<std::size_t>(given - 1));
        const unsigned width = width_of(size - 1);
        AttributeSet toggles = 0;
        if (io.choice(count * (width + 1) >= size)) {
            for (unsigned at = 0; at < size; at += 32) {
                const unsigned part = std::min(size - at, 32U);
                toggles |= AttributeSet{io.choices(part, static_cast<std::uint32_t>(given >> at))} << at;
            }
            return toggles;
        }
        do {
            const std::uint32_t index =
                io.choices(width, Io::writing ? static_cast<std::uint32_t>(std::countr_zero(given)) : 0);
            if (index >= size) fail_corrupt("it picks beyond a table");
            toggles |= AttributeSet{1} << index;
            given &= given - 1;
        } while (io.choice(given != 0));
        return toggles;
    }

    // What has no transition: any other kind of node, a child of the type that is out of place, or any element.
    [[gnu::noinline]] static Token& code_unforeseen(Io& io, Model& model, const Given& given, State& state) {
        constexpr auto last = static_cast<unsigned>(TokenKind::next_block);
        const auto kind = static_cast<TokenKind>(io.pick_steps(last, static_cast<unsigned>(given.kind)));
        if (kind == TokenKind::end) return code_end(io, model, given);
        if (kind != TokenKind::element) {
            const bool has_lead = kind != TokenKind::text && kind != TokenKind::next_block;
            return add_token(model, state, &state, kind,
                             has_lead ? code_lead_kind(io, given, expects_lead(model)) : LeadKind::none);
        }
        const xsd::Range children = children_of(model);
        const ChildCode code = Io::writing ? find_entry(model, given, children, false) : ChildCode{};
        Edge edge{nullptr, &state};
        if (children.count != 0 && io.choice(code.entry != none)) {
            edge = take(io, model, given, children.first + io.pick(children.count, code.entry), code, nullptr);
        } else {
            edge.use = &code_any_element(io, model, given);
        }
        return spell_element(io, model, given, state, *edge.use, state.in_schema ? edge.next : &state);
    }

    static xsd::Range children_of(Model& model) {
        const Index type = model.frame().token->use->type;
        return type == any_type ? xsd::Range{} : model.schema.types[type].children;
    }

    // A wildcard does not take what the type declares elsewhere.
    static ChildCode find_allowed(Model& model, const Given& given, xsd::Range allowed) {
        if (given.kind != TokenKind::element || allowed.count == 0) return {};
        const ChildCode own = find_entry(model, given, allowed, false);
        const bool declared = own.entry != none || find_entry(model, given, children_of(model), false).entry != none;
        return declared ? own : find_entry(model, given, allowed, true);
    }

    // The entry of `entries` that the given element takes: its own, or else with `wildcards` the first of those.
    static ChildCode find_entry(const Model& model, const Given& given, xsd::Range entries, bool wildcards) {
        ChildCode code = model.vocabulary.find_child(entries, given.element_name());
        for (Index entry = 0; wildcards && code.entry == none && entry < entries.count; ++entry) {
            if (model.schema.transitions[entries.first + entry].element == none) code.entry = entry;
        }
        return code;
    }

    // Follows a transition, with the substitution code if its element heads a group. One without any code is noted in
    // `known`, if that is set.
    [[gnu::noinline]] static Edge take(Io& io, Model& model, const Given& given, Index index, const ChildCode& code,
                                       Edge* known) {
        const xsd::Transition& transition = model.schema.transitions[index];
        State* const next = model.state_at(transition.next);
        if (transition.element == none) return {&code_any_element(io, model, given), next};
        const xsd::Range substitutes = model.schema.elements[transition.element].substitutes;
        if (substitutes.count != 0 && io.choice(code.substitute != none))
            return {
                &model.use_of(model.schema.indices[substitutes.first + io.pick(substitutes.count, code.substitute)]),
                next};
        const Edge edge{&model.use_of(transition.element), next};
        if (substitutes.count == 0 && known != nullptr) *known = edge;
        return edge;
    }

    [[gnu::noinline]] static ElementUse& code_any_element(Io& io, Model& model, const Given& given) {
        const Index in_schema = Io::writing ? given.element_name() : none;
        const Index global = in_schema == none ? none : model.schema.find_global_element(in_schema);
        if (model.schema.global_elements != 0 && io.choice(global != none))
            return model.use_of(io.pick(model.schema.global_elements, global));
        Word* uri = Io::writing ? given.label->uri : nullptr;
        Word* const local = Io::writing ? given.label->local : nullptr;
        ElementUse* const use = Io::writing ? &model.undeclared_use(*uri, *local) : nullptr;
        std::vector<ElementUse*>& met = model.met_elements;
        const std::uint32_t index = Io::writing ? use->met : none;
        if (!met.empty() && io.choice(index < met.size() && met[index] == use)) return *met[io.pick(met.size(), index)];
        if (Io::writing) use->met = static_cast<std::uint32_t>(met.size());
        Word* const parent_uri = *model.frame().token->use->uri;
        uri = io.choice(uri == parent_uri) ? parent_uri : &code_namespace(io, model, uri);
        return *met.emplace_back(&model.undeclared_use(*uri, code_ncname(io, model, local)));
    }
};

// The white space of a token that has any. An element that starts there then has the frame's child_line.
template <class Io>
[[gnu::always_inline]] inline std::string_view code_lead(Io& io, Model& model, const Token& token, bool is_end,
                                                         const Lead& lead) {
    Frame& frame = model.frame();
    const Line expected = is_end ? frame.line : frame.child_line;
    if (token.lead == LeadKind::expected) [[likely]] {
        frame.has_lines = true;
        return text_of(expected);
    }
    std::string_view text;
    const Line line = model.leads.code(io, expected, lead, text);
    if (line != no_line && !is_end) {
        model.note_line(line);
        frame.has_lines = true;
    }
    return text;
}

}  // namespace bimxml::bim
