// A decoder's events, passed to the handler of a libxml2 context.
#pragma once

#include "bimxml/direct.hpp"
#include "bimxml/xml.hpp"
#include "blanks.hpp"
#include "call.hpp"
#include "tags.hpp"
#include "typed.hpp"

namespace bimxml::sax {

// Thrown through the decoder once the context wants no more callbacks.
struct Stopped {};

class Bridge final : public DirectSink, public NumbersBesideText {
public:
    struct Use {
        bool pushed = false;           // by a push context, which has no bound on depth and no endDocument after a stop
        bool hidden = false;           // callbacks cannot reach the context: they can neither stop it nor build a tree
        bool same_dictionary = false;  // as in the last use
    };

    void use(xmlParserCtxt& context, CallState& state, const ThreadSettings& settings, Use how);
    // Ends a document that an error or a stop has cut short, as libxml2 would.
    void abandon();
    // Whether a document has started since use().
    bool had_document() const { return had_document_; }

    void start_document(const DocumentInfo& info) override;
    void end_document() override;
    void start_element(const StartTag& tag) override;
    void end_element(const Name& name) override;
    void text(std::string_view text) override;
    void value(const Value& value) override;
    void cdata(std::string_view content) override;
    void comment(std::string_view text) override;
    void processing_instruction(std::string_view target, std::string_view data) override;
    void doctype(std::string_view text) override;
    void entity_reference(std::string_view name) override;
    bool takes_numbers() const override { return settings_.values_only; }
    bool takes_numbers_beside_text() const override { return settings_.on_value != nullptr; }
    bool wants_content() const override { return !state_->skipped_depth; }

    const DirectCalls* direct_calls() override;
    const xmlChar* intern(std::string_view text) override { return tags_.name_text(text); }
    [[noreturn]] void refuse_depth() override;

private:
    void start_element_with_values(const StartTag& tag);
    void before_markup(bool is_end_tag = false);
    void after_markup();
    void send_text(charactersSAXFunc callback, std::string_view text);
    void count_lines(std::string_view text);

    xmlParserCtxt* context_ = nullptr;
    CallState* state_ = nullptr;
    ThreadSettings settings_;
    Use how_;
    bool plain_ = false;   // the context is hidden, and nothing below is in use
    bool direct_ = false;  // the decoder calls the handler, and counts the depth
    std::uint64_t dictionary_ = 0;
    bool had_document_ = false;
    bool in_document_ = false;
    bool had_root_ = false;
    std::size_t depth_ = 0;
    std::size_t max_depth_ = 0;
    Tags tags_;
    std::string padded_;

    bool sorts_blanks_ = false;
    Blanks blanks_;
    std::string held_text_;

    const Name* element_ = nullptr;  // that started last
    std::vector<ConvertedValue> values_;
    std::vector<Attribute> untyped_;

    std::unique_ptr<XmlWriter> as_text_;  // takes the document from its DOCTYPE on, if libxml2 has to apply the DTD
};

}  // namespace bimxml::sax
