// The text model of every path context: it predicts a string byte by byte from its place and the text before it.
#pragma once

#include "xpst/blend.hpp"
#include "xpst/byte_tree.hpp"
#include "xpst/repeats.hpp"

namespace bimxml::xpst {

// Where a string stands.
struct TextPlace {
    std::uint32_t field = 0;  // the element or attribute alone
    std::uint32_t path = 0;   // with the elements around it
};

class TextPredictor {
public:
    // `table` and `base` must outlive this.
    TextPredictor(ContextTable& table, std::uint32_t order, std::uint64_t memory, const TextPredictor* base);

    // Goes back to what the base knows. The table is its owner's to clear.
    void reset();

    // `text` holds no NUL.
    void encode(RangeCoder& coder, const TextPlace& place, std::string_view text);
    // Appends the string to `out`. Returns false, having stopped, if it is longer than `max_size`.
    bool decode(RangeCoder& coder, const TextPlace& place, std::uint64_t max_size, std::string& out);
    // Counts the contexts of NUL-separated strings, but learns nothing about how far to trust them.
    void memorize(std::string_view strings);
    void loosen();

    // A hash of the last whole string.
    std::uint32_t last_string() const { return seen_.last_string; }
    std::uint64_t memory() const { return repeats_.memory(); }

private:
    static constexpr std::size_t contexts = 13;
    using ByteBlend = Blend<contexts + 3, 4>;
    using RepeatBlend = Blend<8, 2>;
    using Keys = std::array<std::uint32_t, contexts>;

    // The text so far, boiled down.
    struct Seen {
        std::uint64_t bytes = 0;  // the last eight of this string, the latest lowest
        std::uint32_t prefix = 0;
        std::uint32_t size = 0;
        std::uint32_t word = 0;
        std::uint32_t last_word = 0;
        std::uint32_t shape = 0;  // the kinds of the last runs of bytes, a byte each
        std::uint32_t run = 0;    // the length of the last run
        std::uint32_t last_string = 0;
        std::uint32_t lacking = 0;  // bytes that the present UTF-8 character still needs
        Script script = Script::words;
    };

    static ByteBlend first_byte_blend();
    static RepeatBlend first_repeat_blend();

    void start(const TextPlace& place);
    std::uint8_t code(RangeCoder& coder, std::uint8_t byte);
    bool code_repeat(RangeCoder& coder, bool repeats);
    std::uint8_t code_forks(RangeCoder& coder, std::uint8_t byte, bool refused);
    void count_forks(std::uint8_t byte);
    Keys context_keys() const;
    std::uint32_t last_bytes(std::uint32_t count) const;
    void advance(std::uint8_t byte);

    ContextTable& table_;
    const ByteTrees& trees_ = byte_trees();
    const TextPredictor* base_;
    std::uint32_t order_;
    Repeats repeats_;
    ByteBlend byte_blend_;
    RepeatBlend repeat_blend_;
    TextPlace place_;
    Seen seen_;
};

}  // namespace bimxml::xpst
