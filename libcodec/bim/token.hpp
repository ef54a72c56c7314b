// The objects that structure is coded with.
//
// The schema's automata say what may come next. The first time that something comes, it is spelled out in their codes
// and becomes a token: the white space before it, its name, prefix, bindings and set of attributes, and the form of its
// content. From then on one bit says "the same token as last time after this one".
//
// What follows from the schema is made when first needed and serves one payload after another. What a payload has
// learned carries that payload's number, so nothing has to be cleared between them.
#pragma once

#include "bim/lead.hpp"
#include "bim/scope.hpp"
#include "bim/vocabulary.hpp"
#include "values/value_model.hpp"

namespace bimxml::bim {

struct State;
struct Token;

// A transition, once it is known to stand for just one element.
struct Edge {
    ElementUse* use = nullptr;
    State* next = nullptr;
};

// A state of a content model, or the one state of an element that has none.
struct State {
    std::uint64_t payload = 0;
    Token* tokens = nullptr;  // those spelled here in that payload, the latest used first
    std::uint32_t count = 0;
    bool accepts = true;
    bool in_schema = false;
    xsd::Range transitions;
    Edge* edges = nullptr;  // one for each transition, and one for the escape
};

// A place between two tokens.
struct Link {
    Token* guess = nullptr;  // what came here last time
    State* state = nullptr;
};

// A set of a type's attribute uses. Those beyond the 64th count as foreign.
using AttributeSet = std::uint64_t;
inline constexpr std::uint32_t most_declared = 64;

// In a set, it has the prefix that is bound to its namespace.
struct DeclaredAttribute {
    Label* label = nullptr;  // the last that it had
    Word* uri = nullptr;     // null outside any namespace
    ValueSlot slot;
};

// An attribute that is in no set.
struct ForeignAttribute {
    Label* label = nullptr;
    ValueSlot* slot = nullptr;
    ForeignAttribute* next = nullptr;  // that the element has had
};

// What a start tag has if it is not plain. A plain one has the prefix that is bound to its namespace, and a set.
struct Extras {
    ElementUse* use = nullptr;  // with the type that it is cast to
    Label* label = nullptr;
    std::span<const BoundWords> bindings;
    Label* cast = nullptr;  // the name of xsi:type
    std::string_view cast_value;
    std::span<const ForeignAttribute> foreign;
    Extras* next = nullptr;
};

// The content of an element, where it is simple enough to need no tokens.
enum class Form : std::uint8_t { children, value, empty, cdata };

// An element's declaration, or its name if it has none, used with one type.
struct ElementUse {
    // What one payload has learned.
    std::uint64_t payload = 0;
    Link inside;
    AttributeSet last_set = 0;
    Extras* last_extras = nullptr;  // this and the next: in the use with the declared type, for all types
    Extras* extras = nullptr;       // the latest used first
    ForeignAttribute* foreign = nullptr;
    std::uint16_t extras_count = 0;
    Form form = Form::value;

    Form first_form = Form::value;
    bool has_optional = false;
    Label* label = nullptr;      // the last that it had
    Word* const* uri = nullptr;  // follows the alias
    AttributeSet required = 0;
    AttributeSet made = 0;  // which of `declared` are there
    DeclaredAttribute** declared = nullptr;
    ValueSlot* content = nullptr;
    std::span<const xsd::AttributeUse> uses;
    Index element = none;
    Index type = any_type;
    std::uint32_t met = 0;            // for a writer: where it may be among the undeclared elements met
    ElementUse* next_cast = nullptr;  // the same element with another type
    Word* cast_prefix = nullptr;      // the last that a cast to this type had, and the value with it
    std::string_view cast_value;
    Arena* home = nullptr;
    State own_state;
};

// The order is that of the code.
enum class TokenKind : std::uint8_t { element, comment, text, end, cdata, instruction, entity, doctype, next_block };

struct Token {
    Link after;
    Token* next = nullptr;
    ElementUse* use = nullptr;
    Label* label = nullptr;
    AttributeSet set = 0;
    const Extras* extras = nullptr;
    TokenKind kind = TokenKind::end;
    LeadKind lead = LeadKind::none;
    Form form = Form::children;
    bool listed = false;  // in its state
};

// An open element.
struct Frame {
    Token* token = nullptr;  // at the top of a payload, one that has only a use
    Line line = unindented;
    Line child_line = unindented;
    bool has_lines = false;  // a child has had a line of its own
};

}  // namespace bimxml::bim
