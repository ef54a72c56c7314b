// What both ends learn about a payload's structure as it goes by.
//
// The schema's automata say what may come next. The first time that something comes, it is spelled out in their codes
// and becomes a token: the white space before it, its name, prefix, bindings and set of attributes, and the form of its
// content. From then on one bit says "the same token as last time after this one".
#pragma once

#include "bim/lead.hpp"
#include "bim/vocabulary.hpp"
#include "values/value_model.hpp"

namespace bimxml::bim {

struct Token;
struct Shape;

// A state of a content model, or the one state of an element that has none.
struct State {
    const xsd::State* in_schema = nullptr;
    std::uint64_t payload = 0;  // in which the rest was set
    Token* tokens = nullptr;    // those seen here, the latest first
    std::uint32_t count = 0;
};

// A set of a type's attribute uses. Those beyond the 64th count as foreign.
using AttributeSet = std::uint64_t;
inline constexpr std::uint32_t most_declared = 64;

struct DeclaredAttribute {
    Name name;  // without a prefix
    ValueSlot slot;
};

// An attribute that an element's type does not declare.
struct ForeignAttribute {
    const Name* name = nullptr;
    ValueSlot* slot = nullptr;
    ForeignAttribute* next = nullptr;
};

// The content of an element, where it is simple enough to need no tokens.
enum class Form : std::uint8_t { children, value, empty, cdata };

// An element's declaration, or its name if it has none, used with one type. Those that come from the schema are made
// once and serve one payload after another.
struct ElementUse {
    std::string_view local;
    Index element = none;
    Index type = any_type;
    std::uint32_t hash = 0;
    std::span<const xsd::AttributeUse> uses;
    AttributeSet required = 0;
    bool has_optional = false;
    Form first_form = Form::value;
    DeclaredAttribute** declared = nullptr;  // by use; each is made when first needed
    ValueSlot* content = nullptr;            // likewise
    ElementUse* next_cast = nullptr;         // the same element with another type
    Arena* home = nullptr;
    State* start = nullptr;
    State own_state;

    // What one payload has learned. Model::open() resets it.
    std::uint64_t payload = 0;
    std::string_view uri;
    Shape* shapes = nullptr;  // in the use with the declared type: those of every type, the latest first
    ForeignAttribute* foreign = nullptr;
    AttributeSet last_set = 0;
    AttributeSet open_slots = 0;
    std::uint32_t shape_count = 0;
    bool content_is_open = false;
    Form form = Form::value;
};

// A start tag without its values.
struct Shape {
    StartTag tag;
    Attribute* attributes;  // those of `tag`; a reader puts the values here
    ValueSlot** slots;      // where they come from; null for the xsi:type of a cast, which is part of the shape
    ElementUse* use;
    Shape* next;
    Token* first;             // what came first inside it last time
    std::uint64_t text_size;  // of the tags without values
    Name name;                // a reader's
};

// The order is that of the code.
enum class TokenKind : std::uint8_t { element, end, comment, text, cdata, instruction, doctype, entity, next_block };

struct Token {
    TokenKind kind = TokenKind::end;
    LeadKind lead = LeadKind::none;
    Form form = Form::children;
    bool listed = false;  // in its state
    Shape* shape = nullptr;
    State* state_after = nullptr;
    Token* after = nullptr;  // what came next last time
    Token* next = nullptr;
};

// An open element.
struct Frame {
    const Shape* shape;  // null at the top of a payload
    ElementUse* use;
    State* state;
    Token** guess;
    Indent indent;
    Indent child_indent;
    std::uint32_t outer_scope;  // how many bindings were in force outside it
    bool has_children;
    bool has_lines;  // a child has had a line of its own
};

struct StructureOdds {
    // Tokens that the automaton has no code for: at the top, in an untyped element, in a typed one; first or later.
    std::array<Odds, 6> is_element{Odds(70), Odds(1, 8), Odds(88, 4), Odds(55, 4), Odds(40), Odds(35)};
    std::array<Odds, 6> is_end{Odds(5), Odds(96, 4), Odds(30), Odds(90, 4), Odds(30), Odds(25)};
    std::array<Odds, 6> other_kind{Odds(45), Odds(25), Odds(60), Odds(60), Odds(30), Odds(50)};
    LeadOdds lead;
    // Elements
    Odds is_child{60};
    Odds is_met_element{30};
    std::array<Odds, 2> is_global{Odds(35), Odds(96)};  // within an element, at the top
    Odds in_parent_namespace{70};
    // Namespaces
    std::array<Odds, 3> binds_own{Odds(50), Odds(80), Odds(25)};
    Odds in_scope{70};
    Odds is_known_namespace{72};
    Odds is_schema_namespace{45};
    std::array<Odds, 3> is_default{Odds(72), Odds(3), Odds(50)};  // the element's own, another, for a name
    Odds is_usual_prefix{90};
    // Foreign attributes
    Odds is_met_attribute{40};
    std::array<Odds, 2> is_global_attribute{Odds(25), Odds(70)};
    Odds is_schema_location{80};
    Odds is_unqualified{70};
    // Documents
    Odds has_declaration{85};
    Odds is_plain_declaration{92};
    Odds has_alias{4};
};

// Where a payload that is not a whole document stands.
struct Surroundings {
    Index type = any_type;  // of the parent
    std::string_view uri;
    std::string_view local;
    std::vector<Binding> scope;
    Indent child_indent = 0;

    std::size_t depth() const { return ancestors_.size(); }

    // Works them out for the children of `parent`. The strings point into `tree`.
    void find(const Vocabulary& vocabulary, const Tree& tree, NodeId parent);

private:
    std::vector<NodeId> ancestors_;
};

class Model {
public:
    // Lists stop growing here, which bounds the time for each token.
    static constexpr std::uint32_t longest_list = 512;
    static constexpr std::uint32_t longest_search = 64;

    Model(Vocabulary& given, ValueModel& value_model);

    // Forgets all that was learned, values included.
    void reset();
    // Makes the top frame, for a document or for nodes within one.
    void open_document();
    void open_inside(const Surroundings& surroundings);

    State* state_at(Index in_schema) { return &states_[in_schema]; }

    // Readies a state's list for this payload.
    void open(State& state) const {
        if (state.payload != payload_) state = {state.in_schema, payload_};
    }

    [[gnu::always_inline]] ElementUse& use_of(Index element) {
        ElementUse* use = uses_[element] != nullptr ? uses_[element] : make_declared_use(element);
        if (use->payload != payload_) open(*use, vocabulary.element_uri(schema.elements[element].name));
        return *use;
    }

    // For an element without a declaration.
    ElementUse& make_use(std::string_view uri, std::string_view local, Index type = any_type);
    ElementUse& cast_use(ElementUse& head, Index type);

    [[gnu::always_inline]] ValueSlot& content_slot(ElementUse& use) {
        if (use.content_is_open) return *use.content;
        use.content_is_open = true;
        return *values.open(use.content != nullptr ? *use.content : make_content_slot(use));
    }

    [[gnu::always_inline]] DeclaredAttribute& declared(ElementUse& use, unsigned index) {
        DeclaredAttribute& attribute =
            use.declared[index] != nullptr ? *use.declared[index] : make_declared(use, index);
        if ((use.open_slots >> index & 1) != 0) return attribute;
        use.open_slots |= AttributeSet{1} << index;
        attribute.name.id = new_name_id();
        values.open(attribute.slot);
        return attribute;
    }

    // For one payload. `declaration` may be null.
    ValueSlot* make_attribute_slot(const ElementUse& use, std::string_view local, const xsd::AttributeUse* declaration);
    // For comments, processing instructions and the like.
    ValueSlot& other_slot(TokenKind kind);

    std::uint32_t new_name_id() { return name_count_++; }

    // The prefix of the innermost binding of `uri`, or else the empty one. An attribute cannot use the default.
    [[gnu::always_inline]] std::string_view prefix_of(std::string_view uri, bool attribute) {
        Binding& last = last_prefixes_[attribute ? 1 : 0];
        if (last.uri.data() != uri.data() || last.uri.size() != uri.size()) last = {find_prefix(uri, attribute), uri};
        return last.prefix;
    }

    const std::vector<Binding>& scope() const { return scope_; }
    void bind(const Binding& binding);
    void unbind(std::size_t outer_scope);

    Frame& frame() { return *frame_; }
    // How many elements are open.
    std::size_t depth() const { return static_cast<std::size_t>(frame_ - frames_.data()); }
    bool at_document() const { return in_document_ && frame_->shape == nullptr; }

    [[gnu::always_inline]] void push(Shape& shape, Indent indent) {
        if (frame_ == &frames_.back()) [[unlikely]]
            grow_frames();
        *++frame_ = {&shape,
                     shape.use,
                     shape.use->start,
                     &shape.first,
                     indent,
                     (indent + indent_step_) & indent_mask,
                     static_cast<std::uint32_t>(scope_.size()),
                     false,
                     false};
        for (const Binding& binding : shape.tag.bindings) bind(binding);
    }

    [[gnu::always_inline]] void pop() {
        if (scope_.size() != frame_->outer_scope) unbind(frame_->outer_scope);
        --frame_;
    }

    // Learns from a child's line that was not where it was expected.
    void note_indent(Indent indent);

    Vocabulary& vocabulary;
    const SchemaTables& schema;
    ValueModel& values;
    StructureOdds odds;
    Arena arena;
    LeadText lead_text;
    bool last_had_lead = true;
    TextLane name_lane;
    std::vector<ElementUse*> met_elements;  // those without a declaration
    std::vector<const Name*> met_attributes;
    std::vector<std::pair<const Name*, ValueSlot*>> foreign;  // of the shape being spelled

private:
    [[gnu::always_inline]] void open(ElementUse& use, std::string_view uri) const {
        use.payload = payload_;
        use.uri = uri;
        use.shapes = nullptr;
        use.foreign = nullptr;
        use.last_set = use.required;
        use.open_slots = 0;
        use.shape_count = 0;
        use.content_is_open = false;
        use.form = use.first_form;
    }

    ElementUse* make_use_in(Arena& home, std::string_view local, Index element, Index type);
    ElementUse* make_declared_use(Index element);
    ValueSlot& make_content_slot(ElementUse& use) const;
    DeclaredAttribute& make_declared(ElementUse& use, unsigned index) const;
    std::string_view find_prefix(std::string_view uri, bool attribute) const;
    void open_top(ElementUse& use, Indent child_indent);
    void grow_frames();

    Arena lasting_;
    std::uint64_t payload_ = 0;
    std::vector<State> states_;
    std::vector<ElementUse*> uses_;
    std::vector<Frame> frames_ = std::vector<Frame>(32);
    Frame* frame_ = frames_.data();
    std::vector<Binding> scope_;
    std::array<Binding, 2> last_prefixes_;
    std::array<ValueSlot*, 2> other_slots_{};
    std::uint32_t name_count_ = 0;
    Indent indent_step_ = usual_indent_step;
    bool in_document_ = false;
};

}  // namespace bimxml::bim
