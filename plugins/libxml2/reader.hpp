// Decoding a stream into a libxml2 context.
#pragma once

#include "bridge.hpp"

namespace bimxml::sax {

// Failures are reported to the context, not thrown. Setting one up costs more than reading a small document, so each
// thread keeps a spare.
class Reader {
public:
    // The thread's spare, which is away until give_back(), or else a new one.
    static std::shared_ptr<Reader> borrow(ThreadState& thread, InputKind kind);
    // Keeps the reader for the next call, unless its streams have left their mark on it.
    static void give_back(ThreadState& thread, std::shared_ptr<Reader> reader);

    explicit Reader(InputKind kind);

    // A context of its own, with an input, that is as good as new.
    xmlParserCtxt& own_context();

    void start(xmlParserCtxt& context, CallState& state, const ThreadSettings& settings, Bridge::Use how);
    // After start(), either this,
    void read_all(std::string_view stream);
    // or any number of these and then finish(). keep() takes bytes without decoding them yet.
    void keep(std::string_view chunk);
    void read(std::string_view chunk);
    void finish();

private:
    template <class Action>
    bool guarded(const Action& action);
    bool read_next_unit();
    void note_units(ByteView units);
    void require_document() const;

    xmlParserCtxt* context_ = nullptr;
    std::uint64_t version_ = process_settings_version();
    DecoderSettings settings_;
    Decoder decoder_;
    std::optional<UnitSplitter> splitter_;
    Bridge bridge_;
    OwnedContext own_context_;
    int own_defaults_ = 0;
    int own_options_ = 0;
    bool own_is_touched_ = false;
    bool knows_own_dictionary_ = false;
    bool reusable_ = true;
};

}  // namespace bimxml::sax
