// Handing out the strings of a block that TextWriter wrote.
#pragma once

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

#include "bits/arena.hpp"
#include "bits/bit_io.hpp"
#include "values/text_block.hpp"

namespace bimxml {

// Keep one for a whole stream: its contexts and dictionaries are made once.
class TextReader {
public:
    explicit TextReader(const Limits& limits);
    ~TextReader();

    // Call it before the first block, and whenever the primer or the model changes.
    void prepare(std::string_view primer, TextModelMaker make_model);

    // Reads a block and leaves `in` after it. The bytes of `in` must stay until the block is used up.
    void start(BitReader& in);

    // The next string of a lane: NUL-terminated, with 32 readable bytes after it, and valid until the next start().
    [[gnu::always_inline]] std::string_view next(TextLane& lane) {
        return mode_ == Mode::in_order ? take(whole_) : next_elsewhere(lane);
    }

    // False only if no string of the block has this character.
    bool may_hold(char c) const { return mode_ == Mode::modelled || all_.find(c) != std::string_view::npos; }

    // Whether every string of the block was handed out. A block that holds more than it uses is crafted.
    bool is_used_up() const {
        const auto is_empty = [](const Run& run) { return run.next == run.end; };
        return mode_ == Mode::grouped ? std::all_of(lanes_.begin(), lanes_.end(), is_empty) : is_empty(whole_);
    }

private:
    enum class Mode : std::uint8_t { in_order, grouped, modelled };

    // Strings, the last of which ends in a NUL.
    struct Run {
        const char* next = nullptr;
        const char* end = nullptr;
    };
    struct Backends;

    // Most strings are too short for strlen to pay for its call.
    [[gnu::always_inline]] static std::size_t size_at(const char* text) {
#if defined(__SSE2__)
        const auto zeros_at = [](const char* at) {
            const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(at));
            return static_cast<unsigned>(_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_setzero_si128())));
        };
        const unsigned zeros = zeros_at(text) | zeros_at(text + 16) << 16;
        if (zeros != 0) return static_cast<std::size_t>(std::countr_zero(zeros));
#endif
        return std::strlen(text);
    }

    [[gnu::always_inline]] static std::string_view take(Run& run) {
        if (run.next == run.end) fail_corrupt("its text runs out");
        const std::string_view text(run.next, size_at(run.next));
        run.next += text.size() + 1;
        return text;
    }

    static Run run_of(std::string_view text);
    std::string_view next_elsewhere(TextLane& lane);
    void start_compressed(TextCoding coding, BitReader& in);
    char* room_for(std::uint64_t size);

    Limits limits_;
    std::string_view primer_;
    TextModelMaker make_model_;
    std::unique_ptr<Backends> backends_;
    Mode mode_ = Mode::in_order;
    std::string_view all_;
    Run whole_;
    std::vector<Run> lanes_;
    std::uint32_t block_ = 0;
    std::uint32_t lanes_used_ = 0;
    Arena arena_;
};

}  // namespace bimxml
