// Turning XPST tokens back into events.
#pragma once

#include "xml/outline.hpp"
#include "xpst/cursor.hpp"
#include "xpst/name_scope.hpp"

namespace bimxml::xpst {

// Where the bits of a document went.
struct Spending {
    double markup = 0;
    double space = 0;
    double text = 0;
};

// Keep one for many documents: it reuses its buffers.
class DocumentReader {
public:
    explicit DocumentReader(const Limits& limits) : limits_(limits) {}

    // Decodes one document and learns from it. Adds to `spending` if that is set. Returns what it counted toward
    // max_document_size. Throws Error (corrupt or limit).
    std::uint64_t read(Knowledge& knowledge, Coder& coder, EventSink& sink, const Timing& timing = {},
                       Spending* spending = nullptr);

private:
    // An attribute of the open tag, as two runs of `tag_`. Its prefix may yet be declared.
    struct Pending {
        std::size_t name_size = 0;
        std::size_t value_size = 0;
    };

    void take(const Token& token, std::string_view space, std::string_view string, EventSink& sink);
    void take_in_tag(const Token& token, std::string_view value);
    void take_leaf(const Token& token, std::string_view string, EventSink& sink);
    void send_tag(EventSink& sink);

    Limits limits_;
    NameScope scope_;
    std::vector<const Name*> open_;
    Outline outline_;
    std::string tag_;  // the qualified name of an element not yet sent, then its attributes' names and values
    std::size_t tag_name_size_ = 0;
    std::vector<Pending> pending_;
    std::vector<Binding> bindings_;
    std::vector<Attribute> attributes_;
};

}  // namespace bimxml::xpst
