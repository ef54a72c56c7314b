// Turning payloads into events. The calls mirror those of PayloadWriter.
#pragma once

#include "bim/model.hpp"
#include "method/method.hpp"
#include "values/value_reader.hpp"

namespace bimxml::bim {

class PayloadReader {
public:
    PayloadReader(Vocabulary& vocabulary, const Limits& limits, TextModelMaker text_model);

    void begin(ByteView payload);
    FieldReader& fields() { return in_; }
    Scratch& scratch() { return values_.scratch(); }
    // The whole payload, from start_document to end_document.
    void read_document(EventSink& sink, const Timing& timing);
    void enter(const Surroundings& surroundings);
    void read_node(EventSink& sink);
    // The value stays until the next call.
    Value read_attribute_value(std::string_view local, const xsd::AttributeUse* use);
    void finish() const { in_.finish(); }

    // How much text the document may still grow by.
    void set_room(std::uint64_t room) { room_ = room; }
    std::uint64_t room() const { return room_; }
    void spend(std::uint64_t size) {
        if (__builtin_sub_overflow(room_, size, &room_)) fail_document_size(limits_);
    }

private:
    void prepare();
    void read_tokens(EventSink& sink, bool one_node);
    void read_element(EventSink& sink, const Token& token, Indent indent);
    void read_leaf(EventSink& sink, TokenKind kind);
    void check_at_top(const Token& token);
    void check_memory() const;
    std::string_view read_value(ValueSlot& slot);

    Limits limits_;
    TextReader text_;
    FieldReader in_;
    ValueReader values_;
    Model model_;
    bool prepared_ = false;
    std::uint64_t room_ = 0;
    std::size_t max_frames_ = 0;
};

}  // namespace bimxml::bim
