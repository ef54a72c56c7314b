#include "grammar/section.hpp"

#include <algorithm>

#include "bits/codes.hpp"

namespace bimxml::grammar {
namespace {

constexpr std::uint32_t unseen = 0xFFFFFFFF;
constexpr std::size_t copy_width = 16;

// An ascending list of numbers below a bound.
class GapReader {
public:
    GapReader(BitReader& in, std::size_t most, std::size_t bound) : bound_(bound), count_(get_golomb(in, 2)) {
        if (count_ == 0 || count_ > most) fail_corrupt("a grammar has a list of the wrong length");
        order_ = static_cast<unsigned>(in.get(4));
    }

    std::uint64_t count() const { return count_; }

    std::uint32_t next(BitReader& in) {
        const std::uint64_t gap = get_golomb(in, order_);
        if (gap >= bound_ - last_) fail_corrupt("a grammar uses a symbol before it is defined");
        last_ += gap;
        return static_cast<std::uint32_t>(last_);
    }

private:
    std::uint64_t bound_;
    std::uint64_t count_;
    std::uint64_t last_ = 0;
    unsigned order_ = 0;
};

Symbol byte_symbol(std::size_t byte) {
    return {static_cast<std::uint16_t>(byte), 0, 1, static_cast<std::uint16_t>(byte >= piece_goes_on ? 1 : 0)};
}

}  // namespace

std::uint64_t Section::size_of(ByteView coded) {
    if (coded.empty()) return 0;
    ByteReader in(coded);
    const std::uint8_t coding = in.byte();
    if (coding > static_cast<std::uint8_t>(Coding::context))
        fail(ErrorCode::unsupported, "grammar coding ", coding, " is not known to this release");
    const std::uint64_t size = static_cast<Coding>(coding) == Coding::stored ? in.rest().size() : in.varint();
    if (size > max_markup_size) fail_corrupt("a section is too long");
    return size;
}

void Section::load(ByteView coded, std::size_t max_size) {
    size_ = static_cast<std::size_t>(size_of(coded));
    if (size_ > max_size) fail_corrupt("a section is too long");
    ByteReader in(coded);
    coding_ = in.empty() ? Coding::stored : static_cast<Coding>(in.byte());
    // Pages that are never touched cost nothing, and those that growing would leave behind do.
    symbols_.reserve(max_symbols);
    order_.reserve(max_symbols);
    order_.clear();
    if (coding_ == Coding::stored) return load_stored(in.rest());

    in.varint();  // the size
    const std::uint64_t declared = in.varint();
    if (declared > (coding_ == Coding::repair ? symbols_for(max_inner_nodes) : max_symbols))
        fail_corrupt("a grammar has too many symbols");
    const auto symbol_count = static_cast<std::size_t>(declared);
    const std::uint64_t code_count = in.varint();
    BitReader bits(in.rest());
    if (coding_ == Coding::repair) read_short_codes(bits, symbol_count);
    read_bytes(bits, symbol_count);
    for (std::size_t generation = 1; order_.size() < symbol_count; ++generation) {
        if (generation == max_generations) fail_corrupt("a grammar is too deep");
        read_pairs(bits, symbol_count);
    }
    find_codes(bits.aligned_rest(), code_count);
}

void Section::load_stored(ByteView text) {
    symbols_.clear();
    for (std::uint16_t byte = 0; byte < 256; ++byte) {
        symbols_.push_back(byte_symbol(byte));
        order_.push_back(byte);
    }
    codes_ = text;
}

void Section::read_short_codes(BitReader& in, std::size_t symbol_count) {
    const std::size_t nodes = inner_nodes_for(symbol_count);
    symbols_.assign(symbols_for(nodes), {});
    short_count_ = short_codes_for(nodes);
    short_numbers_.clear();
    shorts_defined_ = 0;
    if (nodes == 1) return;
    GapReader numbers(in, short_count_, symbol_count);
    while (short_numbers_.size() < numbers.count()) short_numbers_.push_back(numbers.next(in));
    if (short_numbers_.size() != short_count_ ||
        std::adjacent_find(short_numbers_.begin(), short_numbers_.end()) != short_numbers_.end())
        fail_corrupt("a grammar's one-byte codes do not fill their tree");
    short_numbers_.push_back(unseen);
}

inline std::uint16_t Section::define(std::size_t group, const Symbol& symbol) {
    std::size_t id = order_.size();
    if (coding_ == Coding::context) {
        if (group_sizes_[group] == 256) fail_corrupt("a context has too many symbols");
        id = group << 8 | group_sizes_[group]++;
    } else if (!short_numbers_.empty()) {
        id = short_numbers_[shorts_defined_] == id ? shorts_defined_++ : short_count_ + id - shorts_defined_;
    }
    symbols_[id] = symbol;
    return order_.emplace_back(static_cast<std::uint16_t>(id));
}

void Section::read_bytes(BitReader& in, std::size_t symbol_count) {
    GapReader list(in, symbol_count, coding_ == Coding::context ? 1 << 16 : 256);
    std::vector<std::uint32_t> keys;
    while (keys.size() < list.count()) keys.push_back(list.next(in));
    if (coding_ == Coding::context) {
        std::array<bool, 256> used{};
        for (const std::uint32_t key : keys) used[key >> 8] = true;
        // The bytes that are no context share one last, empty group.
        const auto groups = static_cast<std::size_t>(std::count(used.begin(), used.end(), true));
        for (std::size_t byte = 0, next = 0; byte < 256; ++byte)
            group_of_[byte] = static_cast<std::uint8_t>(used[byte] ? next++ : groups);
        group_sizes_.fill(0);
        symbols_.assign(std::min<std::size_t>(groups + 1, 256) << 8, {});
        group_after_.assign(symbols_.size(), 0);
    }
    for (const std::uint32_t key : keys) {
        const std::uint16_t id = define(group_of_[key >> 8], byte_symbol(key & 255));
        if (coding_ == Coding::context) group_after_[id] = group_of_[key & 255];
    }
}

void Section::read_pairs(BitReader& source, std::size_t symbol_count) {
    BitReader in = source;
    const std::size_t known = order_.size();
    const std::array<std::uint16_t, 256> known_in_group = group_sizes_;
    GapReader lefts(in, symbol_count - known, known);
    std::size_t total = 0;
    for (std::uint64_t i = 0; i < lefts.count(); ++i) {
        const std::uint16_t left = order_[lefts.next(in)];
        std::uint16_t right = 0;
        if (coding_ == Coding::context) {
            const std::size_t group = group_after_[left];
            if (known_in_group[group] == 0) fail_corrupt("a grammar uses a symbol before it is defined");
            right = static_cast<std::uint16_t>(group << 8 | get_below(in, known_in_group[group]));
        } else {
            right = order_[static_cast<std::size_t>(get_below(in, known))];
        }
        const std::size_t length = std::size_t{symbols_[left].length} + symbols_[right].length;
        const auto pieces = static_cast<std::uint16_t>(symbols_[left].pieces + symbols_[right].pieces);
        if (length > max_rule_length) fail_corrupt("a grammar rule is too long");
        total += length;
        const std::uint16_t id = define(left >> 8U, {left, right, static_cast<std::uint16_t>(length), pieces});
        if (coding_ == Coding::context) group_after_[id] = group_after_[right];
    }
    // Rules of one generation cannot contain each other. This bounds the work that a matcher does on them.
    if (total > size_) fail_corrupt("a grammar has rules that its text cannot hold");
    source = in;
}

void Section::find_codes(ByteView rest, std::uint64_t count) {
    if (count == 0 || count > rest.size() || count > size_) fail_corrupt("a section has the wrong number of codes");
    codes_ = rest.last(static_cast<std::size_t>(count));
    extras_ = rest.first(rest.size() - codes_.size());
    std::size_t wanted = (codes_.size() + lane_size - 1) / lane_size;
    if (coding_ == Coding::repair) {
        const auto last_short = static_cast<std::uint8_t>(short_count_ - 1);
        extras_before_.clear();
        wanted = 0;
        for (std::size_t at = 0; at < codes_.size(); at += chunk_size) {
            extras_before_.push_back(static_cast<std::uint32_t>(wanted));
            std::uint16_t longs = 0;
            for (const std::uint8_t code : codes_.subspan(at, std::min(chunk_size, codes_.size() - at)))
                longs = static_cast<std::uint16_t>(longs + (code > last_short ? 1 : 0));
            wanted += longs;
        }
    }
    if (extras_.size() != wanted) fail_corrupt("a section has the wrong number of codes");
}

std::span<const std::uint16_t> Section::chunk(std::size_t index, Chunk& buffer) const {
    const std::span<std::uint16_t> out(buffer.data(), std::min(chunk_size, codes_.size() - index * chunk_size));
    if (coding_ == Coding::context) {
        decode_context(index, out);
    } else if (coding_ == Coding::repair && short_count_ != 256) {
        decode_huffman(index, out);
    } else {
        std::copy_n(codes_.data() + index * chunk_size, out.size(), out.begin());
    }
    return out;
}

// Free of branches. It may read one byte past the second bytes, where the first bytes lie.
void Section::decode_huffman(std::size_t index, std::span<std::uint16_t> out) const {
    const std::uint8_t* first = codes_.data() + index * chunk_size;
    const std::uint8_t* second = extras_.data() + extras_before_[index];
    const auto last_short = static_cast<std::uint8_t>(short_count_ - 1);
    for (std::size_t i = 0; i < out.size(); ++i) {
        out[i] = *second;
        second += first[i] > last_short ? 1 : 0;
    }
    for (std::size_t i = 0; i < out.size(); ++i) {
        const auto offset = static_cast<std::uint16_t>((first[i] - last_short - 1) * 255 + out[i]);
        const std::uint16_t mask = first[i] > last_short ? 0xFFFF : 0;
        out[i] = static_cast<std::uint16_t>(first[i] + (offset & mask));
    }
}

// Each id waits for the one before it, so four lanes run side by side.
void Section::decode_context(std::size_t index, std::span<std::uint16_t> out) const {
    constexpr std::size_t lanes = chunk_size / lane_size;
    const std::uint8_t* codes = codes_.data() + index * chunk_size;
    const std::uint8_t* group_after = group_after_.data();
    std::array<std::size_t, lanes> groups{};
    for (std::size_t lane = 0; lane * lane_size < out.size(); ++lane)
        groups[lane] = group_of_[extras_[index * lanes + lane]];
    const auto step = [&](std::size_t lane, std::size_t at) {
        const std::size_t id = groups[lane] << 8 | codes[at];
        out[at] = static_cast<std::uint16_t>(id);
        groups[lane] = group_after[id];
    };
    if (out.size() < chunk_size) {
        for (std::size_t at = 0; at < out.size(); ++at) step(at / lane_size, at);
        return;
    }
    for (std::size_t at = 0; at < lane_size; ++at) {
        for (std::size_t lane = 0; lane < lanes; ++lane) step(lane, lane * lane_size + at);
    }
}

// A rule is spelled out once, and copied from there after that.
void Section::copy_out(std::uint16_t id, std::uint8_t* text, std::uint32_t at) {  // NOLINT(misc-no-recursion)
    const Symbol& symbol = symbols_[id];
    if (seen_at_[id] != unseen) {
        if (symbol.length <= copy_width) {
            std::memmove(text + at, text + seen_at_[id], copy_width);
        } else {
            std::memcpy(text + at, text + seen_at_[id], symbol.length);
        }
        return;
    }
    seen_at_[id] = at;
    if (symbol.length == 1) {
        text[at] = static_cast<std::uint8_t>(symbol.left);
    } else {
        copy_out(symbol.left, text, at);
        copy_out(symbol.right, text, at + symbols_[symbol.left].length);
    }
}

void Section::expand(Bytes& out) {
    if (coding_ == Coding::stored) return out.assign(codes_.begin(), codes_.end());
    out.resize(size_ + copy_width);
    seen_at_.assign(symbols_.size(), unseen);
    Chunk buffer;
    std::uint32_t at = 0;
    for (std::size_t index = 0; index < chunk_count(); ++index) {
        for (const std::uint16_t id : chunk(index, buffer)) {
            const std::uint32_t length = symbols_[id].length;
            if (length == 0) fail_corrupt("a code stands for nothing");
            if (length > size_ - at) fail_corrupt("a section is longer than it says");
            copy_out(id, out.data(), at);
            at += length;
        }
    }
    if (at != size_) fail_corrupt("a section is shorter than it says");
    out.resize(size_);
}

}  // namespace bimxml::grammar
