// XML as text: reading it through libxml2, and writing it.
#pragma once

#include <memory>

#include "bimxml/tree.hpp"

namespace bimxml {

// Parses whole documents in any encoding, gzipped or not. Internal entities are expanded; nothing external is opened.
// A prefix that is not declared is kept, in a Name without a URI.
// Keep one for many documents: it reuses its buffers.
class BIMXML_API XmlReader {
public:
    explicit XmlReader(const Limits& limits = {});
    ~XmlReader();

    // Throws Error (malformed_xml or limit) with the line.
    void read(std::string_view bytes, EventSink& sink, const Timing& timing = {});
    void read(std::string_view bytes, Tree& tree);

private:
    struct State;
    std::unique_ptr<State> state_;
};

// Writes events as UTF-8 text. Throws Error (corrupt) on content that XML cannot hold.
class BIMXML_API XmlWriter : public EventSink {
public:
    using Output = std::function<void(std::string_view)>;

    // Gathers the text, for take().
    XmlWriter();
    // Hands the text over in pieces, the last at end_document.
    explicit XmlWriter(Output output);
    ~XmlWriter() override;

    // The text gathered since the last call.
    std::string take();

    void start_document(const DocumentInfo& info) override;
    void end_document() override;
    void start_element(const StartTag& tag) override;
    void end_element(const Name& name) override;
    void text(std::string_view text) override;
    void cdata(std::string_view content) override;
    void comment(std::string_view text) override;
    void processing_instruction(std::string_view target, std::string_view data) override;
    void doctype(std::string_view text) override;
    void entity_reference(std::string_view name) override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

BIMXML_API Tree parse_xml(std::string_view bytes, const Limits& limits = {});

// The document as text, or one element with the bindings in scope.
BIMXML_API std::string to_xml(const Tree& tree, NodeId node = Tree::document);

}  // namespace bimxml
