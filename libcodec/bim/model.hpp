// What both ends learn about a payload's structure as it goes by.
//
// The schema's automata say what may come next. The first time that something comes, it is spelled out in their codes
// and becomes a token: the white space before it, its name, prefix, bindings and set of attributes, and the form of its
// content. From then on one flag says "the same token as last time after this one".
#pragma once

#include "bim/lead.hpp"
#include "bim/vocabulary.hpp"
#include "values/value_model.hpp"

namespace bimxml::bim {

struct Token;
struct Shape;

// What came next last time, and how the last guesses went.
struct Link {
    static constexpr unsigned histories = 8;

    Token* guess = nullptr;
    std::uint8_t history = 1;  // a leading one, then up to two outcomes
};

// A state of a content model, or the one state of an element that has none.
struct State {
    Index in_schema = none;
    std::uint32_t count = 0;
    Token* tokens = nullptr;  // those seen here, the latest first
};

// An attribute that an element's type does not declare.
struct ForeignAttribute {
    const Name* name = nullptr;
    ValueSlot* slot = nullptr;
    ForeignAttribute* next = nullptr;
    bool was_present = false;
};

// The content of an element, where it is simple enough to need no tokens.
enum class Form : std::uint8_t { children, value, empty, cdata };

// An element's declaration, or its name if it has none, used with one type.
struct ElementUse {
    std::string_view uri;
    std::string_view local;
    Index element = none;
    Index type = any_type;
    std::uint32_t hash = 0;
    std::uint32_t shape_count = 0;
    Shape* shapes = nullptr;          // in the use with the declared type: those of every type, the latest first
    ElementUse* next_cast = nullptr;  // the same element with another type
    const Shape* last_shape = nullptr;
    ValueSlot** declared = nullptr;  // by attribute use; each is made when first needed
    ForeignAttribute* foreign = nullptr;
    ValueSlot* content = nullptr;
    State* start = nullptr;
    std::optional<Form> last_form = std::nullopt;
};

// Where an attribute's value comes from.
struct AttributeSource {
    ValueSlot* slot = nullptr;  // null for the xsi:type of a cast, which is part of the shape
    Index use = none;           // among the type's attributes
};

// A start tag without its values.
struct Shape {
    StartTag tag;
    Attribute* attributes = nullptr;  // those of `tag`; a reader puts the values here
    AttributeSource* sources = nullptr;
    ElementUse* use = nullptr;
    Shape* next = nullptr;
    Link inside;
    std::uint64_t text_size = 0;  // of the start and end tags without values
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
    Link after;
    Token* next = nullptr;
};

// An open element.
struct Frame {
    const Shape* shape = nullptr;  // null at the top of a payload
    ElementUse* use = nullptr;
    State* state = nullptr;
    Link* link = nullptr;
    Indent indent = 0;
    Indent child_indent = 0;
    std::uint32_t outer_scope = 0;  // how many bindings were in force outside it
    bool has_children = false;
    bool has_lines = false;  // a child has had a line of its own
};

struct StructureOdds {
    // Tokens
    std::array<Odds, Link::histories> as_guessed{Odds(),      Odds(72, 4), Odds(50, 4), Odds(88, 4),
                                                 Odds(42, 4), Odds(68, 4), Odds(60, 4), Odds(94, 4)};
    std::array<Odds, 4> is_listed{Odds(55, 3), Odds(70, 3), Odds(45, 3), Odds(70, 3)};  // after a wrong guess; several
    std::array<Odds, 4> token_rank = all_odds<4>(45);
    // By what the state allows (only the end, only elements, both, anything), then by whether children came already.
    std::array<Odds, 8> is_element{Odds(5),     Odds(3, 6),  Odds(96, 8), Odds(96, 8),
                                   Odds(94, 6), Odds(55, 6), Odds(88, 4), Odds(55, 4)};
    std::array<Odds, 2> top_is_element{Odds(70), Odds(1, 8)};
    std::array<Odds, 4> is_end{Odds(25), Odds(25), Odds(40), Odds(96, 4)};  // by whether the state accepts; as above
    std::array<Odds, 6> other_kind{Odds(45), Odds(25), Odds(60), Odds(60), Odds(30), Odds(50)};
    std::array<Odds, 4> has_lead{Odds(8), Odds(8), Odds(97, 6), Odds(97, 6)};  // by the last; by whether it is an end
    std::array<Odds, 3> lead_as_expected{Odds(82, 3), Odds(92, 4), Odds(95, 4)};  // a first child, a later one, an end
    LeadOdds lead;
    // Elements
    Odds is_allowed{98, 10};
    std::array<Odds, 2> is_nearest{Odds(45, 4), Odds(30, 4)};  // among few, among many
    Odds is_child{60};
    Odds is_substitute{50};
    Odds is_met_element{30};
    std::array<Odds, 2> is_global{Odds(35), Odds(96)};  // within an element, at the top
    Odds in_parent_namespace{70};
    // By the type's content (empty, simple, elements, mixed, untyped): the steps of Form.
    std::array<std::array<Odds, 3>, 5> form{{{Odds(95, 4), Odds(90), Odds(5)},
                                             {Odds(98, 8), Odds(10, 3), Odds(35)},
                                             {Odds(12, 4), Odds(96, 4), Odds(3)},
                                             {Odds(50), Odds(30), Odds(10)},
                                             {Odds(65), Odds(30), Odds(15)}}};
    Odds same_form{85};
    // Shapes
    Odds is_met_shape{60};
    std::array<Odds, 4> shape_rank = all_odds<4>(35);
    std::array<Odds, 4> more_bindings{Odds(2, 12), Odds(30), Odds(94), Odds(58, 4)};  // at the top; not the first
    std::array<Odds, 3> binds_own{Odds(50), Odds(80), Odds(25)};
    Odds in_scope{70};
    Odds is_known_namespace{72};
    Odds is_schema_namespace{45};
    std::array<Odds, 3> is_default{Odds(72), Odds(3), Odds(50)};  // the element's own, another, for a name
    Odds is_usual_prefix{90};
    Odds prefix_as_bound{99, 10};
    std::array<Odds, 2> is_cast{Odds(15), Odds(2, 6)};  // complex and simple types
    // By whether there is an earlier shape, then by the number of optional attributes (0, 1 or 2, 3 to 7, more).
    std::array<std::array<Odds, 3>, 8> toggles{{{Odds(2, 6), Odds(30), Odds(30)},
                                                {Odds(30, 3), Odds(25), Odds(20)},
                                                {Odds(45, 3), Odds(45), Odds(40)},
                                                {Odds(65, 3), Odds(65), Odds(65, 4)},
                                                {Odds(30), Odds(30), Odds(30)},
                                                {Odds(85), Odds(25), Odds(20)},
                                                {Odds(88), Odds(40), Odds(40)},
                                                {Odds(92), Odds(55), Odds(55)}}};
    std::array<Odds, 2> foreign_present{Odds(35), Odds(65)};
    std::array<Odds, 6> more_foreign{Odds(2, 10), Odds(30), Odds(40),
                                     Odds(40),    Odds(45), Odds(12)};  // typed, untyped, top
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

    explicit Model(Vocabulary& given);

    // Forgets all that was learned.
    void reset();
    // Makes the top frame, for a document or for nodes within one.
    void open_document();
    void open_inside(const Surroundings& surroundings);

    State* state_of(Index in_schema) {
        State*& state = states_[in_schema];
        if (state == nullptr) {
            state = arena.make<State>(in_schema);
            used_states_.push_back(in_schema);
        }
        return state;
    }

    ElementUse* use_of(Index element);
    ElementUse* make_use(std::string_view uri, std::string_view local, Index element, Index type);
    ElementUse* cast_use(ElementUse* head, Index type);
    ValueSlot* make_content_slot(ValueModel& values, ElementUse& use);
    // `declared` may be null.
    ValueSlot* make_attribute_slot(ValueModel& values, const ElementUse& use, std::string_view local,
                                   const xsd::AttributeUse* declared);
    ValueSlot* other_slot(ValueModel& values, TokenKind kind);

    const Name* make_name(std::string_view local, std::string_view prefix, std::string_view uri) {
        return arena.make<Name>(local, prefix, uri, name_count_++);
    }

    // The prefix of the innermost binding of `uri`, or else the empty one. An attribute cannot use the default.
    std::string_view prefix_of(std::string_view uri, bool attribute) const;

    void push(const Token& token, Indent indent) {
        Shape& shape = *token.shape;
        frames.push_back({&shape, shape.use, shape.use->start, &shape.inside, indent,
                          (indent + indent_step_) & indent_mask, static_cast<std::uint32_t>(scope.size())});
        if (!shape.tag.bindings.empty()) bind(shape);
    }

    void pop() {
        if (scope.size() != frames.back().outer_scope) scope.resize(frames.back().outer_scope);
        frames.pop_back();
    }

    void bind(const Shape& shape) { scope.insert(scope.end(), shape.tag.bindings.begin(), shape.tag.bindings.end()); }

    // Learns from a child's line that was not where it was expected.
    void note_indent(Frame& frame, Indent indent) {
        const bool deeper = indent >> 16 >= frame.indent >> 16 && (indent & 255) >= (frame.indent & 255);
        if (!frame.has_lines && deeper && frame.shape != nullptr) indent_step_ = indent - frame.indent;
        frame.child_indent = indent;
    }

    // Whether the innermost frame is the document itself.
    bool at_document() const { return in_document_ && frames.size() == 1; }

    Vocabulary& vocabulary;
    const SchemaTables& schema;
    StructureOdds odds;
    Arena arena;
    std::vector<Frame> frames;
    std::vector<Binding> scope;
    LeadText lead_text;
    bool last_had_lead = true;
    TextLane name_lane;
    std::vector<ElementUse*> met_elements;  // those without a declaration
    std::vector<const Name*> met_attributes;

    // Room for the shape being spelled.
    std::vector<Attribute> attributes;
    std::vector<AttributeSource> sources;
    std::vector<Index> toggled;

private:
    void open(ElementUse* use, Indent child_indent);

    std::vector<State*> states_;
    std::vector<ElementUse*> uses_;
    std::vector<Index> used_states_;
    std::vector<Index> used_elements_;
    std::array<ValueSlot*, 2> other_slots_{};
    std::uint32_t name_count_ = 0;
    Indent indent_step_ = usual_indent_step;
    bool in_document_ = false;
};

}  // namespace bimxml::bim
