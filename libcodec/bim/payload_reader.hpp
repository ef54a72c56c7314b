// Turning payloads into events. The calls mirror those of PayloadWriter.
#pragma once

#include "bim/model.hpp"
#include "bim/outputs.hpp"
#include "method/method.hpp"
#include "values/value_reader.hpp"
#include "xml/outline.hpp"
#include "xml/size_budget.hpp"

namespace bimxml::bim {

class PayloadReader {
public:
    PayloadReader(const Vocabulary& vocabulary, const Limits& limits, TextModelMaker text_model);

    void begin(ByteView payload);
    FieldReader& fields() { return in_; }
    // The whole payload, from start_document to end_document. `direct` is null, or else the sink itself.
    void read_document(EventSink& sink, const Timing& timing, DirectSink* direct = nullptr);
    void enter(const Surroundings& surroundings);
    void read_node(EventSink& sink);
    // The value stays until the next call.
    Value read_attribute_value(std::string_view local, const xsd::AttributeUse* use);
    void finish() const { in_.finish(); }

    // How much text the document may still grow by.
    SizeBudget& budget() { return budget_; }

private:
    template <class Output>
    void read_whole(Output& out, Token& element);
    template <class Output>
    void read_lead(Output& out, const Token& token, bool is_end);
    template <class Output>
    Link* read_element(Output& out, Token& token);
    template <class Output>
    void read_tag_with_extras(Output& out, const Token& token);
    template <class Output>
    typename Output::Cursor read_set(const Token& token, typename Output::Cursor to);
    template <class Output>
    void end_element(Output& out, const Token& token);

    void prepare();
    void read_root(DirectSink* direct);
    void read_leaf(TokenKind kind);
    void next_block();
    std::string_view read_value(ValueSlot& slot, std::uint32_t more = 0);
    [[noreturn]] void refuse_depth();

    Model model_;
    FieldReader in_;
    ValueReader values_;
    SizeBudget budget_;
    EventOutput events_;
    DirectOutput direct_;
    Outline outline_;
    std::size_t outer_depth_ = 0;  // elements around the payload
    bool prepared_ = false;
    bool is_direct_ = false;
    std::optional<bool> schema_has_ampersand_;
};

}  // namespace bimxml::bim
