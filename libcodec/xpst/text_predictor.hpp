// The text model of every path context: it predicts a string byte by byte from its place and the text before it.
// Part of the format.
#pragma once

#include "xpst/text_blends.hpp"

namespace bimxml::xpst {

// All contexts vote on the first part of a document's text, where little is known yet. After that, fewer do nearly
// as well and are much faster.
class TextPredictor {
public:
    // `table` and `base` must outlive this.
    TextPredictor(ContextTable& table, std::uint32_t order, std::uint64_t memory, const TextPredictor* base);

    // Goes back to what the base knows. The table is its owner's to clear.
    void reset();
    void start_document() { rich_bytes_ = rich_text; }

    // `text` holds no NUL.
    void encode(Coder& coder, const TextPlace& place, std::string_view text);
    // Appends the string to `out`. Returns false, having stopped, if it is longer than `max_size`.
    bool decode(Coder& coder, const TextPlace& place, std::uint64_t max_size, std::string& out);
    // Counts the contexts of NUL-separated strings, but learns nothing about how far to trust them.
    void memorize(std::string_view strings);
    void loosen();

    // A hash of the last whole string.
    std::uint32_t last_string() const { return contexts_.last_string(); }
    std::uint64_t memory() const { return repeats_.memory(); }

private:
    void start(const TextPlace& place);
    std::uint8_t code(Coder& coder, std::uint8_t byte);
    template <std::size_t Count>
    std::uint8_t code_with(Coder& coder, std::uint8_t byte);
    bool code_repeat(Coder& coder, bool repeats);
    template <std::size_t Count>
    std::uint8_t code_forks(Coder& coder, std::uint8_t byte, bool refused);
    template <std::size_t Count>
    [[gnu::always_inline]] inline void prefetch(std::uint32_t page) const;
    void count(std::uint8_t byte);

    ContextTable& table_;
    const ByteTrees& trees_ = byte_trees();
    const TextPredictor* base_;
    TextContexts contexts_;
    TextContexts::Keys keys_{};
    Repeats repeats_;
    std::vector<Tally> repeat_tallies_;
    ByteBlend byte_blend_;
    RepeatBlend repeat_blend_;
    std::uint32_t lean_bytes_ = 0;
    int rich_bytes_ = 0;  // how many more bytes all contexts vote on
};

}  // namespace bimxml::xpst
