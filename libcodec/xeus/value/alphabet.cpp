#include "xeus/value/alphabet.hpp"

#include <utility>

#include "bits/codes.hpp"
#include "bits/utf8.hpp"

namespace bimxml::xeus {
namespace {

constexpr unsigned high_bytes = 128;
constexpr std::size_t max_characters = std::size_t{high_bytes} * high_bytes;

constexpr std::size_t leads_for(std::size_t doubles) { return (doubles + high_bytes - 1) / high_bytes; }

// Calls `narrow` with each run of ASCII and `wide` with each other character.
template <class Narrow, class Wide>
void scan(std::string_view text, const Narrow& narrow, const Wide& wide) {
    while (!text.empty()) {
        std::size_t run = 0;
        while (run < text.size() && static_cast<std::uint8_t>(text[run]) < 0x80) ++run;
        if (run != 0) narrow(text.substr(0, run));
        if (run == text.size()) return;
        const Utf8Character character = first_character(text.substr(run));
        if (character.size == 0) fail(ErrorCode::malformed_xml, "the document holds bytes that are not UTF-8");
        wide(character);
        text.remove_prefix(run + character.size);
    }
}

void write_list(std::span<char32_t> list, BitWriter& out) {
    std::sort(list.begin(), list.end());
    const auto write = [&](unsigned order) {
        BitWriter bits;
        bits.put(order, 3);
        char32_t next = 0x80;
        for (const char32_t code : list) put_golomb(bits, order, code - std::exchange(next, code + 1));
        return bits;
    };
    unsigned best = 0;
    while (best < 7 && write(best + 1).bit_count() < write(best).bit_count()) ++best;
    out.append(write(best));
}

}  // namespace

std::uint32_t& AlphabetWriter::slot(char32_t code) {
    if (code >= slots_.size()) slots_.resize(std::size_t{code} + 0x1000);
    return slots_[code];
}

void AlphabetWriter::count(std::string_view text) {
    if (std::exchange(chosen_, false)) {
        for (const char32_t code : seen_) slots_[code] = 0;
        seen_.clear();
    }
    size_ += text.size();
    scan(
        text, [](std::string_view) {},
        [&](const Utf8Character& character) {
            if (slot(character.code)++ == 0) seen_.push_back(character.code);
            wide_size_ += character.size;
        });
}

bool AlphabetWriter::choose(bool wanted, BitWriter& out) {
    // Little is gained where other characters are rare or seldom repeat, and unpacking takes time.
    active_ = wanted && wide_size_ > std::max<std::uint64_t>(size_ / 16, 600) && wide_size_ > 6 * seen_.size() &&
              seen_.size() <= max_characters;
    chosen_ = true;
    size_ = wide_size_ = 0;
    out.put(active_ ? 1 : 0, 1);
    if (!active_) return false;
    std::sort(seen_.begin(), seen_.end(),
              [&](char32_t a, char32_t b) { return slots_[a] != slots_[b] ? slots_[a] > slots_[b] : a < b; });
    std::size_t singles = std::min<std::size_t>(seen_.size(), high_bytes);
    while (singles + leads_for(seen_.size() - singles) > high_bytes) --singles;
    put_golomb(out, 6, singles);
    put_golomb(out, 6, seen_.size() - singles);
    write_list(std::span(seen_).first(singles), out);
    write_list(std::span(seen_).subspan(singles), out);
    for (std::size_t i = 0; i < seen_.size(); ++i) {
        const std::size_t pair = (0x80 + singles + (i - singles) / high_bytes) << 8 | 0x80 | (i - singles) % high_bytes;
        slots_[seen_[i]] = static_cast<std::uint32_t>(i < singles ? 0x80 + i : pair);
    }
    return true;
}

std::string_view AlphabetWriter::pack(std::string_view text) {
    if (!active_) return text;
    packed_.clear();
    scan(
        text, [&](std::string_view run) { packed_ += run; },
        [&](const Utf8Character& character) {
            const std::uint32_t code = slots_[character.code];
            if (code > 0xFF) packed_ += static_cast<char>(code >> 8);
            packed_ += static_cast<char>(code & 0xFF);
        });
    return packed_;
}

void AlphabetReader::read_list(BitReader& in, std::span<Character> list) {
    const auto order = static_cast<unsigned>(in.get(3));
    std::uint64_t code = 0x7F;
    for (Character& character : list) {
        code += 1 + std::min<std::uint64_t>(get_golomb(in, order), 0x110000);
        if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) fail_corrupt("its alphabet holds no character");
        character.size = 2U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
        character.bytes[0] = static_cast<char>(0xFF00U >> character.size | code >> (6 * (character.size - 1)));
        for (unsigned i = 1; i < character.size; ++i) {
            character.bytes[i] = static_cast<char>(0x80 | (code >> (6 * (character.size - 1 - i)) & 0x3F));
        }
    }
}

void AlphabetReader::read(BitReader& in) {
    active_ = in.get(1) != 0;
    if (!active_) return;
    const std::uint64_t singles = get_golomb(in, 6);
    const std::uint64_t doubles = get_golomb(in, 6);
    if (singles > high_bytes || doubles > (high_bytes - singles) * high_bytes) fail_corrupt("its alphabet is too long");
    first_lead_ = 0x80 + static_cast<unsigned>(singles);
    singles_.fill({});
    for (unsigned byte = 0; byte < 0x80; ++byte) singles_[byte] = {{static_cast<char>(byte)}, 1};
    doubles_.resize(static_cast<std::size_t>(doubles));
    read_list(in, std::span(singles_).subspan(0x80, static_cast<std::size_t>(singles)));
    read_list(in, doubles_);
}

inline const AlphabetReader::Character& AlphabetReader::take(const std::uint8_t*& at, const std::uint8_t* end) const {
    const unsigned first = *at++;
    if (singles_[first].size != 0) return singles_[first];
    const std::size_t index = at == end ? doubles_.size() : (first - first_lead_) * high_bytes + *at++ % high_bytes;
    if (index >= doubles_.size()) fail_corrupt("its text has a character outside its alphabet");
    return doubles_[index];
}

// A long string is measured first, to check it against the limit.
std::size_t AlphabetReader::room_for(ByteView bytes) const {
    constexpr std::size_t long_size = 1U << 18;
    if (bytes.size() < long_size) return 4 * bytes.size() + 4;
    std::size_t size = 0;
    for (const std::uint8_t *at = bytes.data(), *end = at + bytes.size(); at != end;) size += take(at, end).size;
    if (size > limits_.max_document_size) fail_document_size(limits_);
    return size + 4;
}

std::string_view AlphabetReader::expand(std::string_view text, Arena& arena) const {
    const ByteView bytes = as_bytes(text);
    char* const start = arena.reserve(room_for(bytes));
    char* out = start;
    for (const std::uint8_t *at = bytes.data(), *end = at + bytes.size(); at != end;) {
        const Character character = take(at, end);
        std::memcpy(out, character.bytes.data(), 4);
        out += character.size;
    }
    const auto size = static_cast<std::size_t>(out - start);
    arena.commit(size);
    return {start, size};
}

}  // namespace bimxml::xeus
