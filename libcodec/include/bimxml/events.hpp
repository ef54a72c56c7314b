// The events that every reader produces and every writer consumes.
#pragma once

#include "bimxml/base.hpp"

namespace bimxml {

inline constexpr std::string_view xml_namespace = "http://www.w3.org/XML/1998/namespace";
inline constexpr std::string_view xsi_namespace = "http://www.w3.org/2001/XMLSchema-instance";

// In an attribute value, stands for the '&' of a reference to an entity whose text is unknown because it is declared
// outside the document. The name and ';' follow. XML itself cannot contain this byte.
inline constexpr char entity_marker = '\x01';

// An element's or attribute's name. The strings are NUL-terminated, and the object stays valid until end_document.
struct Name {
    std::string_view local = "";
    std::string_view prefix = "";  // empty without one
    std::string_view uri = "";     // empty outside any namespace
    std::uint32_t id = 0;          // small; within one document, equal ids mean equal names
};

// A namespace declaration. The strings are NUL-terminated.
struct Binding {
    std::string_view prefix = "";  // empty for the default namespace
    std::string_view uri = "";     // empty for xmlns=""
};

// What the schema or sheet says a value is. The text may still fail to be one; see convert() in typed.hpp.
enum class ValueType : std::uint8_t { text, boolean, integer, real, time, duration, numbers, path };

// Numbers that a decoder had at hand, for a sink that asked with takes_numbers().
struct Numbers {
    std::span<const double> values;
    std::string_view commands;  // ValueType::path: one SVG command letter for each segment
};

struct Value {
    std::string_view text;  // empty if `numbers` is set, except for a NumbersBesideText
    ValueType type = ValueType::text;
    const Numbers* numbers = nullptr;  // only ever set for a sink that asks
};

struct Attribute {
    const Name* name = nullptr;
    Value value;
};

struct StartTag {
    const Name* name = nullptr;
    std::span<const Binding> bindings;
    std::span<const Attribute> attributes;  // as written; defaults from a DTD or schema are not added
    std::uint32_t line = 0;                 // 0 unless read from text
};

// What the XML declaration said, apart from the encoding.
struct Declaration {
    enum class Standalone : std::uint8_t { unsaid, no, yes };

    bool present = false;
    bool version_1_1 = false;
    Standalone standalone = Standalone::unsaid;

    bool operator==(const Declaration&) const = default;
};

struct DocumentInfo {
    Declaration declaration;
    Timing timing;
};

// Receives documents. All text is UTF-8 with references resolved and, names apart, is valid only during the call and
// not NUL-terminated. A sink stops its producer by throwing; the producer stays usable.
class BIMXML_API EventSink {
public:
    virtual ~EventSink() = default;

    virtual void start_document(const DocumentInfo& /*info*/) {}
    virtual void end_document() {}
    virtual void start_element(const StartTag& /*tag*/) {}
    virtual void end_element(const Name& /*name*/) {}

    // Character data, white space included. It may come in several pieces, each of whole characters.
    virtual void text(std::string_view /*text*/) {}
    // An element's whole content, where its type is known.
    virtual void value(const Value& value) { text(value.text); }
    // One whole CDATA section.
    virtual void cdata(std::string_view content) { text(content); }
    virtual void comment(std::string_view /*text*/) {}
    virtual void processing_instruction(std::string_view /*target*/, std::string_view /*data*/) {}
    // Everything between "<!DOCTYPE " and the closing '>', the internal subset included.
    virtual void doctype(std::string_view /*text*/) {}
    // A reference to an entity whose text lies outside the document.
    virtual void entity_reference(std::string_view /*name*/) {}

    // Asked once a document. True lets the producer hand over Value::numbers and leave out their text.
    virtual bool takes_numbers() const { return false; }
    // Asked after start_element by producers that can jump. On false they go straight to end_element; other
    // producers never ask, so a sink must still cope with the content.
    virtual bool wants_content() const { return true; }
};

// A second base for a sink that needs all text and yet every typed value. Values whose text convert() cannot read, as
// XEUS's lengths, colours, transforms and mail dates, then have Value::numbers too.
class BIMXML_API NumbersBesideText {
public:
    virtual ~NumbersBesideText() = default;

    // Asked once a document, unless takes_numbers().
    virtual bool takes_numbers_beside_text() const { return true; }
};

}  // namespace bimxml
