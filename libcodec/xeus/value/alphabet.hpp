// The automatic string encoding: a code page made for one block. ASCII stays, the most frequent other characters
// take one byte and the rest take two, so that no script pays for UTF-8's long sequences.
#pragma once

#include <array>

#include "bits/arena.hpp"
#include "bits/bit_io.hpp"

namespace bimxml::xeus {

class AlphabetWriter {
public:
    void count(std::string_view text);
    // Writes the code page for what was counted, and forgets the counts. False if the text stays UTF-8.
    bool choose(bool wanted, BitWriter& out);
    // Valid until the next call.
    std::string_view pack(std::string_view text);

private:
    std::uint32_t& slot(char32_t code);

    std::vector<std::uint32_t> slots_;  // by character: its count, and after choose() its one or two bytes
    std::vector<char32_t> seen_;
    std::uint64_t size_ = 0;
    std::uint64_t wide_size_ = 0;
    bool chosen_ = false;
    bool active_ = false;
    std::string packed_;
};

class AlphabetReader {
public:
    explicit AlphabetReader(const Limits& limits) : limits_(limits) {}

    void read(BitReader& in);

    // The text itself, or a copy in `arena`.
    std::string_view unpack(std::string_view text, Arena& arena) const { return active_ ? expand(text, arena) : text; }

private:
    struct Character {
        std::array<char, 4> bytes{};
        std::uint32_t size = 0;  // 0 for the first byte of two
    };

    static void read_list(BitReader& in, std::span<Character> list);
    std::string_view expand(std::string_view text, Arena& arena) const;
    std::size_t room_for(ByteView bytes) const;
    const Character& take(const std::uint8_t*& at, const std::uint8_t* end) const;

    Limits limits_;
    bool active_ = false;
    unsigned first_lead_ = 0;
    std::array<Character, 256> singles_{};
    std::vector<Character> doubles_;
};

}  // namespace bimxml::xeus
