#include "values/quick_text_decoder.hpp"

#include "values/copy_sources.hpp"

namespace bimxml {
namespace {

using namespace quick_text;

constexpr std::size_t block = 32;   // what is copied without asking how much is needed
constexpr std::size_t slack = 512;  // the most that one copy and its usual literals write, rounded up
constexpr unsigned widest_copy = 16 + 8 + 18;

// By the next bits: a literal times 256, plus the size of its code.
using LiteralTable = std::array<std::uint16_t, 1 << longest_code>;
constexpr auto literal_tables = [] {
    std::array<LiteralTable, codes.size()> tables{};
    for (std::size_t table = 0; table < tables.size(); ++table) {
        for (unsigned byte = 0; byte < 256; ++byte) {
            const Code code = codes[table][byte];
            const unsigned spare = longest_code - code.size;
            for (unsigned i = 0; i < 1U << spare; ++i)
                tables[table][(unsigned{code.bits} << spare) + i] = static_cast<std::uint16_t>(byte << 8 | code.size);
        }
    }
    return tables;
}();

// By the low six bits of a copy's byte.
struct Sizes {
    std::uint8_t width;  // of both fields
    std::uint8_t size_width;
    std::uint8_t size_mask;
    std::uint8_t size_base;
    std::uint32_t literal_base;
};
constexpr auto sizes_of = [] {
    std::array<Sizes, 64> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        const Class literals = literal_classes[byte >> 3];
        const Class size = size_classes[byte & 7];
        table[byte] = {static_cast<std::uint8_t>(literals.width + size.width), size.width,
                       static_cast<std::uint8_t>((1U << size.width) - 1), size.base, literals.base};
    }
    return table;
}();

// How a source's place is read, and taken either as a start or as a distance.
struct PlaceField {
    std::uint32_t width;
    std::uint32_t start_mask;
    std::uint32_t distance_mask;
    std::uint32_t first_start;
};

std::uint64_t bits_at(const std::uint8_t* coded, std::uint64_t position) {
    return load_be64(coded + position / 8) << (position & 7);
}

// Returns the position after them.
template <unsigned count>
[[gnu::always_inline]] inline std::uint64_t read_round(const LiteralTable& table, const std::uint8_t* coded,
                                                       std::uint64_t position, char* out) {
    std::uint64_t bits = bits_at(coded, position) | 1;
    for (unsigned i = 0; i < count; ++i) {
        const unsigned entry = table[bits >> (64 - longest_code)];
        bits <<= entry & 63;
        out[i] = static_cast<char>(entry >> 8);
    }
    return position + static_cast<unsigned>(std::countr_zero(bits));
}

// The two may overlap.
[[gnu::always_inline]] inline void copy_block(char* out, const char* from) {
    std::array<char, block> bytes;
    std::memcpy(bytes.data(), from, block);
    std::memcpy(out, bytes.data(), block);
}

[[gnu::noinline]] void copy_long(char* out, const char* from, std::size_t size) {
    const auto distance = static_cast<std::size_t>(out - from);
    if (distance == 1) {
        std::memset(out, *from, size);
    } else if (distance >= block) {
        for (std::size_t done = 0; done < size; done += block) copy_block(out + done, from + done);
    } else {
        for (std::size_t done = 0; done < size; done += distance) copy_block(out + done, from + done);
    }
}

}  // namespace

struct QuickTextDecoder::Head {
    std::size_t size = 0;
    std::size_t literals = 0;
    std::size_t copies = 0;
    std::size_t table = 0;
    std::array<std::uint64_t, lane_count - 1> lane_bits{};
};

// Places without a start lead to the start of the lexicon, and the longest copy from any start ends in the zeros.
QuickTextDecoder::QuickTextDecoder(std::string_view primer)
    : starts_(lexicon_starts()), literals_(std::make_unique<char[]>(max_size + slack)) {
    const std::string dictionary = text_dictionary(primer);
    starts_.resize(1 << lexicon_width);
    const std::vector<std::uint32_t> strings = string_starts(dictionary_part(primer));
    for (const std::uint32_t start : strings) starts_.push_back(static_cast<std::uint32_t>(lexicon().size()) + start);
    primer_width_ = width_of(strings.size());
    starts_.resize((1U << lexicon_width) + (1U << primer_width_));
    output_ = dictionary.size() + slack;
    text_ = std::make_unique<char[]>(output_ + max_size + slack);
    std::copy(dictionary.begin(), dictionary.end(), text_.get());
}

std::uint64_t QuickTextDecoder::read_literals(const Head& head, std::uint64_t position) {
    const LiteralTable& table = literal_tables[head.table];
    const std::uint8_t* const coded = coded_.data();
    const std::size_t size = lane_size(head.literals);
    std::array<std::uint64_t, lane_count> at{position};
    for (unsigned lane = 1; lane < lane_count; ++lane) at[lane] = at[lane - 1] + head.lane_bits[lane - 1];
    const std::array<std::uint64_t, lane_count> starts = at;
    char* out = literals_.get();
    for (const char* const end = out + size; out != end; out += round_size) {
        for (unsigned lane = 0; lane < lane_count; ++lane)
            at[lane] = read_round<round_size>(table, coded, at[lane], out + lane * size);
    }
    if (at[0] != starts[1] || at[1] != starts[2] || at[2] != starts[3])
        fail_corrupt("a lane of its text is not as long as it says");
    position = at.back();
    out += (lane_count - 1) * size;
    const char* const end = literals_.get() + head.literals;
    for (; end - out >= round_size; out += round_size) position = read_round<round_size>(table, coded, position, out);
    for (; out != end; ++out) position = read_round<1>(table, coded, position, out);
    return position;
}

std::uint64_t QuickTextDecoder::read_copies(const Head& head, std::uint64_t position) {
    const unsigned far_width = width_of(head.size | 1);
    const auto mask = [](unsigned width) { return (1U << width) - 1; };
    const std::array<PlaceField, 4> places{{{near_width, 0, mask(near_width), 0},
                                            {far_width, 0, mask(far_width), 0},
                                            {lexicon_width, mask(lexicon_width), 0, 0},
                                            {primer_width_, mask(primer_width_), 0, 1U << lexicon_width}}};
    const std::uint8_t* const coded = coded_.data();
    const std::uint32_t* const starts = starts_.data();
    char* const text = text_.get();
    const char* literal = literals_.get();
    const char* const first = text + output_;
    const char* const end = first + head.size;
    char* out = text + output_;
    for (const std::uint8_t byte : ByteView(coded, head.copies)) {
        const Sizes& sizes = sizes_of[byte & 63];
        const PlaceField& place = places[byte >> 6];
        const unsigned width = sizes.width + place.width;
        const std::uint64_t fields = bits_at(coded, position) >> (64 - width);
        position += width;
        const auto both = static_cast<std::uint32_t>(fields >> place.width);
        const std::size_t count = (both >> sizes.size_width) + sizes.literal_base;
        const std::size_t size = (both & sizes.size_mask) + sizes.size_base;
        if (count + size > static_cast<std::size_t>(end - out)) fail_corrupt("its text is longer than it says");
        copy_block(out, literal);
        if (count > block) [[unlikely]]
            std::memcpy(out, literal, count);
        out += count;
        literal += count;
        const std::size_t distance = fields & place.distance_mask;
        if (distance > static_cast<std::size_t>(out - first)) fail_corrupt("its text copies from before its start");
        const char* const start = text + starts[(fields & place.start_mask) + place.first_start];
        const char* const from = distance != 0 ? out - distance : start;
        copy_block(out, from);
        if (size > std::min(block, static_cast<std::size_t>(out - from))) [[unlikely]]
            copy_long(out, from, size);
        out += size;
    }
    if (end - out != literals_.get() + head.literals - literal) fail_corrupt("its text is not as long as it says");
    std::memcpy(out, literal, static_cast<std::size_t>(end - out));
    return position;
}

std::string_view QuickTextDecoder::decode(WordReader& in) {
    Head head;
    const std::uint64_t size = in.golomb(8);
    const std::uint64_t copies = in.golomb(3);
    if (size > max_size || copies > size) fail_corrupt("its quick text is too long");
    head.size = static_cast<std::size_t>(size);
    head.copies = static_cast<std::size_t>(copies);
    head.literals = static_cast<std::size_t>(in.below(size + 1));
    head.table = static_cast<std::size_t>(in.get(2));
    if (const std::size_t lane = lane_size(head.literals); lane != 0) {
        std::uint64_t bits = first_lane_guess(lane);
        for (std::uint64_t& each : head.lane_bits) {
            each = bits += static_cast<std::uint64_t>(unzigzag(in.golomb(lane_order(lane))));
            if (bits > lane * longest_code) fail_corrupt("a lane of its text is too long");
        }
    }
    const ByteView all = in.bytes();
    const auto begin = static_cast<std::size_t>(std::min<std::uint64_t>((in.position() + 7) / 8, all.size()));
    const std::size_t most = head.copies + (head.literals * longest_code + head.copies * widest_copy) / 8 + 16;
    if (coded_.size() < most) coded_.resize(most);
    const ByteView rest = all.subspan(begin, std::min(most, all.size() - begin));
    std::copy(rest.begin(), rest.end(), coded_.begin());
    const std::uint64_t end = read_copies(head, read_literals(head, 8 * copies));
    if (end > 8 * rest.size()) fail_corrupt("its text runs past its block");
    in = WordReader(all, 8 * std::uint64_t{begin} + end);
    return {text_.get() + output_, head.size};
}

}  // namespace bimxml
