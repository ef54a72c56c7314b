// Codes the value of an attribute or an element: as a repeat, as its type, or else as text.
#pragma once

#include "xeus/value/typed_writer.hpp"

namespace bimxml::xeus {

class ValueWriter {
public:
    ValueWriter(SymbolWriter& out, Fields& fields, Level level)
        : out_(out), fields_(fields), typed_(out, fields, level) {}

    void start_block();
    bool is_full() const { return typed_.is_full(); }
    // Call it before the symbol writer finishes the block.
    void number_repeats();

    // `text` must stay until the block ends.
    void write(const Slot& slot, std::string_view text);

private:
    // A value that may recur in its field.
    struct Entry {
        Slot slot;
        std::string_view text;
        std::size_t head = 0;  // where its first symbol is
        bool recurs = false;
        unsigned number = 0;
    };
    struct Repeat {
        std::size_t head = 0;
        Index entry = 0;
    };

    void write_plain(const Slot& slot, std::string_view text);
    bool write_repeat(const Slot& slot, std::string_view text, std::uint64_t hash);
    void write_text(const Slot& slot, std::string_view text, std::uint64_t hash);

    SymbolWriter& out_;
    Fields& fields_;
    TypedWriter typed_;
    std::vector<Entry> entries_;
    HashIndex entry_index_;
    std::vector<Repeat> repeats_;
    std::vector<unsigned> recurring_;  // by field: how many entries recur
    std::vector<std::string_view> strings_;
    HashIndex string_index_;
};

}  // namespace bimxml::xeus
