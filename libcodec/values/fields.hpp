// The parts of a block: codes for the structure, numbers, and text.
//
// FieldWriter and FieldReader have the same calls. Each takes the value to write, which the reader ignores, and returns
// the value written or read. So one function template states a syntax for both directions, and they cannot drift apart.
#pragma once

#include "bits/codes.hpp"
#include "bits/word_reader.hpp"
#include "values/text_reader.hpp"
#include "values/text_writer.hpp"

namespace bimxml {

class FieldWriter {
public:
    static constexpr bool writing = true;

    explicit FieldWriter(TextWriter& text) : text_(text) {}

    // These go among the codes.
    bool choice(bool set) {
        codes_.put(set ? 1 : 0, 1);
        return set;
    }

    // Up to 32 of them at once.
    std::uint32_t choices(unsigned width, std::uint32_t value) {
        codes_.put(value, width);
        return value;
    }

    // One of `count`, which is not 0.
    std::uint32_t pick(std::size_t count, std::size_t index) {
        put_below(codes_, count, index);
        return static_cast<std::uint32_t>(index);
    }

    // Likewise, where the first few are far more likely.
    std::uint32_t pick_early(unsigned order, std::size_t count, std::size_t index) {
        if (count > 1) put_golomb(codes_, order, index);
        return static_cast<std::uint32_t>(index);
    }

    // Up to `most`, where each is about half as likely as the one before.
    unsigned pick_steps(unsigned most, unsigned index) {
        put_steps(codes_, most, index);
        return index;
    }

    // These go among the numbers.
    bool bit(bool set) {
        bits_.put(set ? 1 : 0, 1);
        return set;
    }

    unsigned bits(unsigned width, unsigned value) {
        bits_.put(value, width);
        return value;
    }

    std::uint64_t wide_bits(unsigned width, std::uint64_t value) {
        bits_.put(value, width);
        return value;
    }

    template <class Integer>
    Integer below(std::uint64_t count, Integer value) {
        put_below(bits_, count, static_cast<std::uint64_t>(value));
        return value;
    }

    template <class Integer>
    Integer steps(unsigned most, Integer value) {
        put_steps(bits_, most, static_cast<unsigned>(value));
        return value;
    }

    std::uint64_t golomb(unsigned order, std::uint64_t value) {
        put_golomb(bits_, order, value);
        return value;
    }

    std::string_view text(TextLane& lane, std::string_view value) {
        text_.add(lane, value);
        return value;
    }

    bool models_text() const { return text_.is_modelled(); }
    // Whether to spend a few bits where that makes reading quicker.
    bool favours_speed() const { return text_.favours_speed(); }

    // Appends the block and starts the next.
    void finish(bool last, Bytes& out);
    void clear();

private:
    BitWriter codes_;
    BitWriter bits_;
    BitWriter joined_;
    TextWriter& text_;
};

// How many bytes each part took.
struct FieldSizes {
    std::uint64_t structure = 0;
    std::uint64_t numbers = 0;
    std::uint64_t text = 0;
};

class FieldReader {
public:
    static constexpr bool writing = false;

    explicit FieldReader(const Limits& limits) : text_(limits) {}

    // Opens the first block of `bytes`.
    void start(ByteView bytes);
    void next_block();
    // Throws Error (corrupt) unless the last block was read exactly.
    void finish() const;

    [[gnu::always_inline]] bool choice(bool /*set*/ = false) { return codes_.bit(); }

    [[gnu::always_inline]] std::uint32_t choices(unsigned width, std::uint32_t /*value*/) {
        return static_cast<std::uint32_t>(codes_.get(width));
    }

    [[gnu::always_inline]] std::uint32_t pick(std::size_t count, std::size_t /*index*/) {
        return static_cast<std::uint32_t>(codes_.below(count));
    }

    [[gnu::always_inline]] std::uint32_t pick_early(unsigned order, std::size_t count, std::size_t /*index*/) {
        const std::uint64_t index = count > 1 ? codes_.golomb(order) : 0;
        if (index >= count) fail_corrupt("it picks beyond a table");
        return static_cast<std::uint32_t>(index);
    }

    [[gnu::always_inline]] unsigned pick_steps(unsigned most, unsigned /*index*/) { return codes_.steps(most); }

    [[gnu::always_inline]] bool bit(bool /*set*/ = false) { return bits_.bit(); }

    [[gnu::always_inline]] unsigned bits(unsigned width, unsigned /*value*/ = 0) {
        return static_cast<unsigned>(bits_.get(width));
    }

    template <class Integer>
    [[gnu::always_inline]] Integer below(std::uint64_t count, Integer /*value*/) {
        if (count == 0) fail_corrupt("it picks from an empty table");
        return static_cast<Integer>(bits_.below(count));
    }

    template <class Integer>
    [[gnu::always_inline]] Integer steps(unsigned most, Integer /*value*/) {
        return static_cast<Integer>(bits_.steps(most));
    }

    [[gnu::always_inline]] std::uint64_t golomb(unsigned order, std::uint64_t /*value*/ = 0) {
        return bits_.golomb(order);
    }

    [[gnu::always_inline]] std::string_view text(TextLane& lane, std::string_view /*value*/ = {}) {
        return text_.next(lane);
    }

    WordReader& bit_reader() { return bits_; }
    TextReader& text_reader() { return text_; }
    // Summed over every block since the sizes were last reset.
    FieldSizes& sizes() { return sizes_; }

private:
    void open(ByteView bytes);
    void check_used_up() const;

    WordReader codes_;
    WordReader bits_;
    TextReader text_;
    ByteView later_blocks_;
    FieldSizes sizes_;
};

template <class Io>
[[gnu::always_inline]] inline std::int64_t code_signed(Io& io, unsigned order, std::int64_t value) {
    return unzigzag(io.golomb(order, zigzag(value)));
}

// An Exp-Golomb number that the reader refuses above `most`.
template <class Io>
[[gnu::always_inline]] inline std::uint32_t code_bounded(Io& io, unsigned order, std::size_t most, std::size_t value) {
    const std::uint64_t coded = io.golomb(order, value);
    if (coded > most) fail_corrupt("a count is out of range");
    return static_cast<std::uint32_t>(coded);
}

// Adds without overflow, for numbers that come from a stream.
constexpr std::int64_t wrapping_sum(std::int64_t a, std::int64_t b) {
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(a) + static_cast<std::uint64_t>(b));
}

}  // namespace bimxml
