#include "xpst/repeats.hpp"

#include <algorithm>

#include "bits/bytes.hpp"
#include "xpst/tuning.hpp"

namespace bimxml::xpst {
namespace {

// The text starts with this many NULs, so that looking back needs no check. No repeat is verified further.
constexpr std::uint32_t margin = 32;
constexpr unsigned least_index_bits = 14;
constexpr std::uint32_t short_key = 4;
constexpr std::uint32_t long_key = 12;

std::uint32_t agreeing_before(const std::uint8_t* a, const std::uint8_t* b) {
    std::uint32_t length = 0;
    for (; length < margin; length += 8) {
        const std::uint64_t difference = load_le64(a - length - 8) ^ load_le64(b - length - 8);
        if (difference != 0) return length + static_cast<std::uint32_t>(std::countl_zero(difference)) / 8;
    }
    return length;
}

}  // namespace

// The index has one entry for each byte of text at most.
Repeats::Repeats(std::uint64_t memory, const Repeats* base) : base_(base), max_size_(std::bit_floor(memory / 6)) {
    clear();
}

void Repeats::clear() {
    text_.assign(margin, 0);
    keys_ = {};
    build_index(least_index_bits);
    fields_.fill({});
    longest_ = previous_ = {};
}

// Of one byte less than a short and a long key.
Repeats::Keys Repeats::keys_before(const std::uint8_t* end) {
    const std::uint64_t last = load_le64(end - 8);
    const auto far = static_cast<std::uint32_t>(load_le64(end - long_key + 1));
    return {static_cast<std::uint32_t>((last >> 8 * (9 - short_key)) * 0x9E3779B97F4A7C15 >> 32),
            static_cast<std::uint32_t>((last + far) * 0x9E3779B97F4A7C15 >> 32)};
}

void Repeats::start_string(std::uint32_t field) {
    const std::size_t place = field >> 22;
    previous_ = {};
    for (const Repeats* layer = this; layer != nullptr && !previous_; layer = layer->base_) {
        const Field& known = layer->fields_[place];
        if (known.key == field && known.start != 0 && known.start < layer->text_.size())
            previous_ = {layer, known.start};
    }
    fields_[place] = {field, static_cast<std::uint32_t>(text_.size())};
}

void Repeats::seek(bool thorough) {
    const std::uint8_t last = text_.back();
    const bool by_long_key = longest_.length < 2 * long_key && (thorough || !is_word_byte(last));
    const bool by_short_key = longest_.length < (thorough ? long_key : short_key + 2);
    for (const Repeats* layer = this; layer != nullptr; layer = thorough ? layer->base_ : nullptr) {
        const std::uint32_t far = by_long_key ? layer->index_[layer->entry(keys_[1], last)] : 0;
        const std::uint32_t near = by_short_key ? layer->index_[layer->entry(keys_[0], last)] : 0;
        __builtin_prefetch(layer->text_.data() + near);
        consider(*layer, far);
        consider(*layer, near);
    }
    const auto end = static_cast<std::uint32_t>(text_.size());
    index_[entry(keys_[0], last)] = end;
    if (thorough || !is_word_byte(last)) index_[entry(keys_[1], last)] = end;
    keys_ = keys_before(text_.data() + end);
    for (const std::uint32_t key : keys_) __builtin_prefetch(&index_[entry(key, 0)]);
}

void Repeats::append(std::uint8_t byte) {
    if (text_.size() >= full_size_) make_room();
    text_.push_back(byte);
    if (longest_) follow_longest(byte);
    if (previous_) follow_previous(byte);
}

// A repeat outlives a few wrong bytes, since records often differ in a digit or two.
void Repeats::follow_longest(std::uint8_t byte) {
    const bool hit = longest_.byte() == byte;
    longest_.length = hit ? std::min(longest_.length + 1, 65535U) : 0;
    longest_.misses = longest_.misses << 1 | (hit ? 0U : 1U);
    if (++longest_.at == longest_.layer->text_.size() || (longest_.misses & 0xFF) == 0xFF) longest_ = {};
}

// Keeps in step word by word: it waits at a separator while the new word is longer, and jumps if it is shorter.
void Repeats::follow_previous(std::uint8_t byte) {
    const Bytes& old = previous_.layer->text_;
    const std::uint8_t expected = previous_.byte();
    const bool hit = expected == byte;
    previous_.length = hit ? previous_.length + 1 : 0;
    previous_.misses = previous_.misses << 1 | (hit ? 0U : 1U);
    if (expected == 0 || (is_word_byte(byte) && !is_word_byte(expected))) return;
    if (!is_word_byte(byte)) {
        for (std::uint32_t at = previous_.at; at < previous_.at + 16 && at < old.size() && old[at] != 0; ++at) {
            if (old[at] != byte) continue;
            previous_.at = at;
            break;
        }
    }
    if (++previous_.at == old.size()) previous_ = {};
}

void Repeats::consider(const Repeats& layer, std::uint32_t at) {
    if (at == 0 || at == layer.text_.size()) return;
    const std::uint32_t length = agreeing_before(layer.text_.data() + at, text_.data() + text_.size());
    if (length >= short_key && length > longest_.length) longest_ = {&layer, at, length};
}

// Enlarges the index while it may. At the cap, the older half of the text is forgotten.
void Repeats::make_room() {
    if (text_.size() < max_size_) return build_index(33 - shift_);
    text_.erase(text_.begin() + margin, text_.begin() + static_cast<std::ptrdiff_t>(max_size_ / 2));
    build_index(32 - shift_);
    fields_.fill({});
    longest_ = previous_ = {};
}

void Repeats::build_index(unsigned bits) {
    const std::size_t size = std::size_t{1} << bits;
    if (index_.capacity() < size) index_ = Index();
    index_.assign(size, 0);
    shift_ = 32 - bits;
    full_size_ = size < 1 << 18 && size < max_size_ ? size / 4 : size;
    for (std::uint32_t end = margin + 1; end <= text_.size(); ++end) {
        const std::uint8_t last = text_[end - 1];
        const Keys keys = keys_before(&text_[end - 1]);
        index_[entry(keys[0], last)] = end;
        if (!is_word_byte(last)) index_[entry(keys[1], last)] = end;
    }
}

}  // namespace bimxml::xpst
