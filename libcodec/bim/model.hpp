// What both ends know about a payload's structure as it goes by.
#pragma once

#include "bim/surroundings.hpp"
#include "bim/token.hpp"

namespace bimxml::bim {

class Model {
public:
    // Lists stop growing here, which bounds the time for each token.
    static constexpr std::uint32_t longest_list = 512;
    static constexpr std::uint32_t longest_search = 64;

    Model(const Vocabulary& given, const Limits& limits);

    // Forgets all that was learned.
    void reset();
    // Changes whenever reset() has dropped the labels.
    std::uint64_t generation() const { return generation_; }

    // Makes the top frame, for a document or for nodes within one.
    void open_document();
    void open_inside(const Surroundings& surroundings);
    bool at_document() const { return in_document_ && is_at_top(); }

    // The elements of the schema's namespace `space`, which may be none, are in `uri`.
    void set_alias(Index space, Word* uri);
    // Changes with the alias.
    std::uint64_t alias_version() const { return alias_version_; }

    // Readies a state's list for this payload. Returns whether it had been in use.
    [[gnu::always_inline]] bool open(State& state) {
        if (state.payload == payload_) return true;
        if (state.edges == nullptr) [[unlikely]]
            make_edges(state);
        state.payload = payload_;
        state.tokens = nullptr;
        state.count = 0;
        return false;
    }

    [[gnu::always_inline]] ElementUse& open(ElementUse& use) const {
        if (use.payload == payload_) return use;
        use.payload = payload_;
        use.inside.guess = nullptr;
        use.last_set = use.required;
        use.last_extras = use.extras = nullptr;
        use.foreign = nullptr;
        use.extras_count = 0;
        use.form = use.first_form;
        return use;
    }

    State* state_at(Index in_schema) { return &states_[in_schema]; }
    // These three give open uses.
    ElementUse& use_of(Index element);
    ElementUse& undeclared_use(Word& uri, Word& local);
    ElementUse& cast_use(ElementUse& head, Index type);

    // The element's name with the prefix that is bound to its namespace.
    [[gnu::always_inline]] Label& bound_label(ElementUse& use) {
        Word& uri = **use.uri;
        if (use.label->uri != &uri || use.label->prefix != uri.prefix) [[unlikely]]
            use.label = &labels.label(*use.label->local, *uri.prefix, uri);
        return *use.label;
    }

    [[gnu::always_inline]] Label& bound_label(DeclaredAttribute& attribute) {
        Word* const uri = attribute.uri;
        if (uri != nullptr && attribute.label->prefix != uri->attribute_prefix) [[unlikely]]
            attribute.label = &labels.label(*attribute.label->local, *uri->attribute_prefix, *uri);
        return *attribute.label;
    }

    // xsi:type, and its value for a cast to `use`.
    Label& cast_label(Word& prefix);
    std::string_view cast_value(ElementUse& use, Word& prefix);

    Word& space(Index in_schema) const { return *spaces_[in_schema]; }
    // The namespace of an element's or a type's name, which follows the alias.
    Word& element_space(Index name) const { return *element_spaces_[schema.names[name].space]; }
    BoundWords known_namespace(Index index);
    Label& global_attribute(Index use, Word& prefix);

    // Makes those of the use's `declared` that are missing.
    void make_declared(ElementUse& use, AttributeSet set);
    // For one payload. `declaration` may be null.
    ValueSlot* make_attribute_slot(const ElementUse& use, const Word& local, const xsd::AttributeUse* declaration);
    // For comments, processing instructions and the like.
    ValueSlot& other_slot(TokenKind kind) { return other_slots_[kind == TokenKind::comment ? 0 : 1]; }
    Token& end_token(LeadKind lead) { return end_tokens_[static_cast<unsigned>(lead)]; }

    Frame& frame() { return *frame_; }
    bool is_at_top() const { return frame_ == frames_.data(); }
    // How many elements are open, and may be.
    std::size_t depth() const { return static_cast<std::size_t>(frame_ - frames_.data()); }
    void set_max_depth(std::size_t depth);
    // Whether another element may start. Ask before each.
    [[gnu::always_inline]] bool has_room() { return frame_ != last_frame_ || grow_frames(); }

    [[gnu::always_inline]] void push(Token& token, Line line) {
        *++frame_ = {&token, line, (line + indent_step_) & line_mask, false};
    }

    [[gnu::always_inline]] void pop() { --frame_; }

    // Learns from a child's line that was not where it was expected.
    void note_line(Line line);

    const Vocabulary& vocabulary;
    const SchemaTables& schema;
    Arena lasting;
    Arena arena;  // for one payload
    Labels labels{lasting};
    Scope scope;
    Link* at = nullptr;  // after the last token
    LeadSyntax leads;
    bool last_had_lead = true;
    TextLane name_lane;
    std::vector<ElementUse*> met_elements;  // those without a declaration
    std::vector<Label*> met_attributes;
    std::vector<ForeignAttribute> foreign;  // of the tag being spelled

private:
    void start_afresh();
    void make_edges(State& state);
    ElementUse& make_use(Arena& home, Label& label, Word* const* uri, Index element, Index type);
    void open_top(ElementUse& use, Line child_line);
    bool grow_frames();

    std::uint64_t payload_ = 0;
    std::uint64_t generation_ = 0;
    std::uint64_t alias_version_ = 1;
    std::vector<State> states_;
    std::vector<ElementUse*> uses_;
    std::vector<Word*> spaces_;
    std::vector<Word*> element_spaces_;
    std::vector<BoundWords> known_;
    std::vector<Label*> global_attributes_;  // the last label of each
    Index alias_space_ = none;
    Label* cast_label_ = nullptr;
    ElementUse* document_use_ = nullptr;
    Edge escape_;
    Token top_token_;
    std::array<Token, 3> end_tokens_;
    std::array<ValueSlot, 2> other_slots_;
    std::vector<Frame> frames_ = std::vector<Frame>(32);
    Frame* frame_ = frames_.data();
    Frame* last_frame_ = frame_;
    std::size_t max_depth_ = 0;
    Line indent_step_ = usual_indent_step;
    bool in_document_ = false;
};

}  // namespace bimxml::bim
