// The contexts of the next byte of a string: the text so far, boiled down, and joined with the string's place.
// Part of the format.
#pragma once

#include <utility>

#include "xpst/byte_tree.hpp"
#include "xpst/repeats.hpp"

namespace bimxml::xpst {

// Where a string stands.
struct TextPlace {
    std::uint32_t field = 0;  // the element or attribute alone
    std::uint32_t path = 0;   // with the elements around it
};

class TextContexts {
public:
    static constexpr std::size_t count = 13;
    // The first so many serve long documents alone.
    static constexpr std::size_t lean_count = 6;
    using Keys = std::array<std::uint32_t, count>;

    // No context looks back further than `order` bytes, except by whole words or values.
    explicit TextContexts(std::uint32_t order) {
        for (std::uint32_t i = 0; i < masks_.size(); ++i) {
            masks_[i] = std::min(i, order) == 8 ? ~0ULL : (1ULL << 8 * std::min(i, order)) - 1;
        }
    }

    void clear() { seen_ = {}; }
    void start(const TextPlace& place) { seen_ = {.place = place, .last_string = seen_.last_string}; }

    const TextPlace& place() const { return seen_.place; }
    Script script() const { return seen_.script; }
    // Bytes of the string so far.
    std::uint32_t size() const { return seen_.size; }
    // How many of the last bytes were of one kind, less one.
    std::uint32_t run() const { return seen_.run; }
    // A hash of the last whole string.
    std::uint32_t last_string() const { return seen_.last_string; }

    template <std::size_t Count>
    [[gnu::always_inline]] void find_keys(const Repeats::Echo& previous, Keys& keys) const {
        const std::uint32_t field = seen_.place.field;
        const std::uint32_t expected = previous ? previous.byte() + 256U + 512 * (previous.misses & 3) : 0;
        const auto by_sibling = [&] { return join(seen_.place.path + 11, seen_.prefix, seen_.last_string); };
        const auto by_previous = [&] { return join(Count == lean_count ? seen_.place.path + 12 : 12, expected); };
        const auto by_shape = [&] { return join(field + 13, seen_.shape, seen_.run); };
        keys[0] = join(1, last_bytes(2));
        keys[1] = join(2, last_bytes(3));
        keys[2] = join(3, last_bytes(8));
        keys[3] = join(4, seen_.word);
        keys[4] = join(field + 5, seen_.size < 24 ? seen_.prefix : last_bytes(4));
        keys[5] = join(field + 6, last_bytes(1) + seen_.lacking);
        if constexpr (Count == lean_count) {
            // With so few, those that can say little here make way for better ones.
            if (seen_.size < 5) keys[2] = by_sibling();
            if (seen_.script == Script::numbers) {
                keys[0] = by_shape();
                keys[1] = by_previous();
            }
            if (seen_.word == 0) keys[3] = join(seen_.last_word + 9, 0);
        } else {
            keys[6] = join(7, last_bytes(1) + seen_.lacking);
            keys[7] = join(8, last_bytes(4));
            keys[8] = join(seen_.last_word + 9, seen_.word);
            keys[9] = join(field + 10, seen_.lacking + (seen_.size == 0 ? 4 : 0));
            keys[10] = by_sibling();
            keys[11] = by_previous();
            keys[12] = by_shape();
        }
    }

    // The contexts of the question whether a long repeat goes on with `expected`.
    std::array<std::uint32_t, 4> repeat_keys(std::uint32_t expected) const {
        const std::uint32_t field = seen_.place.field;
        return {join(field + expected, seen_.prefix), join(256 + expected, last_bytes(8)),
                join(expected, last_bytes(2)), join(field + seen_.run, seen_.shape)};
    }

    void advance(std::uint8_t byte) {
        if (byte == 0) {
            seen_.last_string = seen_.prefix;
            return;
        }
        const std::uint8_t kind = kinds[byte];
        const std::uint8_t last_kind = kinds[seen_.bytes & 0xFF];
        seen_.bytes = seen_.bytes << 8 | byte;
        seen_.prefix = join(seen_.prefix, byte);
        ++seen_.size;
        seen_.run = kind == last_kind ? std::min(seen_.run + 1, 24U) : 0;
        seen_.shape = kind == last_kind ? seen_.shape : seen_.shape << 8 | kind;
        advance_word(byte, (kind == 'A' && last_kind == 'a') || byte >= 0xE3);
        if (byte >= 0x80) return advance_character(byte);
        seen_.lacking = 0;
        seen_.script = kind == '0' || (last_kind == '0' && !is_word_byte(byte)) ? Script::numbers : Script::words;
    }

private:
    struct Seen {
        TextPlace place;
        std::uint64_t bytes = 0;  // the last eight of this string, the latest lowest
        std::uint32_t prefix = 0;
        std::uint32_t size = 0;
        std::uint32_t word = 0;  // whatever its case
        std::uint32_t last_word = 0;
        std::uint32_t shape = 0;  // the kinds of the last runs of bytes, a byte each
        std::uint32_t run = 0;    // the length of the last run, less one
        std::uint32_t last_string = 0;
        std::uint32_t lacking = 0;  // bytes that the present UTF-8 character still needs
        Script script = Script::words;
    };

    static constexpr std::array<std::uint8_t, 256> kinds = [] {
        std::array<std::uint8_t, 256> table{};
        for (unsigned byte = 0; byte < 256; ++byte) {
            table[byte] = static_cast<std::uint8_t>(std::min(byte, 0x80U));
            if (byte >= '0' && byte <= '9') table[byte] = '0';
            if (byte >= 'a' && byte <= 'z') table[byte] = 'a';
            if (byte >= 'A' && byte <= 'Z') table[byte] = 'A';
        }
        return table;
    }();

    std::uint32_t last_bytes(std::size_t wanted) const {
        return static_cast<std::uint32_t>((seen_.bytes & masks_[wanted]) * 0x9E3779B97F4A7C15 >> 32);
    }

    // A capital inside a word starts a new one, and so does each ideograph.
    void advance_word(std::uint8_t byte, bool starts_word) {
        const bool in_word = is_word_byte(byte);
        if (seen_.word != 0 && (!in_word || starts_word)) seen_.last_word = std::exchange(seen_.word, 0);
        if (in_word) seen_.word = join(seen_.word, byte < 0x80 ? byte | 0x20U : byte);
    }

    void advance_character(std::uint8_t byte) {
        if (byte >= 0xC0) {
            seen_.lacking = 1U + (byte >= 0xE0 ? 1U : 0U) + (byte >= 0xF0 ? 1U : 0U);
        } else if (seen_.lacking != 0) {
            --seen_.lacking;
        }
        const bool ideograph = (seen_.bytes >> 16 & 0xFF) >= 0xE3;
        seen_.script = ideograph ? Script::ideographs : Script::words;
        if (seen_.lacking != 0) seen_.script = Script::within_character;
    }

    std::array<std::uint64_t, 9> masks_{};
    Seen seen_;
};

}  // namespace bimxml::xpst
