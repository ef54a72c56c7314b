#include "xpst/repeats.hpp"

#include <algorithm>

#include "bits/bytes.hpp"
#include "xpst/tuning.hpp"

namespace bimxml::xpst {
namespace {

// The text starts with this many NULs, so that looking back needs no check. No repeat is verified further.
constexpr std::uint32_t margin = 32;
constexpr unsigned least_index_bits = 12;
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
    build_index(least_index_bits);
    fields_.fill({});
    longest_ = previous_ = {};
}

Repeats::Keys Repeats::keys_before(const std::uint8_t* end) {
    const std::uint64_t last = load_le64(end - 8);
    const auto near = static_cast<std::uint32_t>(last >> 32);
    const auto far = static_cast<std::uint32_t>(load_le64(end - long_key));
    return {join(near, 0), join(near, static_cast<std::uint32_t>(last), far)};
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

void Repeats::append(std::uint8_t byte) {
    if (text_.size() * 2 >= index_.size()) make_room();
    text_.push_back(byte);
    if (longest_) follow_longest(byte);
    if (previous_) follow_previous(byte);
    const Keys keys = keys_before(text_.data() + text_.size());
    if (longest_.length < margin) seek_longer(keys[1]);
    if (longest_.length < long_key) seek_longer(keys[0]);
    for (const std::uint32_t key : keys) entry(key) = static_cast<std::uint32_t>(text_.size());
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

void Repeats::seek_longer(std::uint32_t key) {
    for (const Repeats* layer = this; layer != nullptr; layer = layer->base_) {
        const std::uint32_t at = layer->index_[key >> layer->shift_];
        if (at == 0 || at == layer->text_.size()) continue;
        const std::uint32_t length = agreeing_before(layer->text_.data() + at, text_.data() + text_.size());
        if (length >= short_key && length > longest_.length) longest_ = {layer, at, length};
    }
}

// Enlarges the index while it may. At the cap, the older half of the text is forgotten.
void Repeats::make_room() {
    if (index_.size() < max_size_) return build_index(std::min(32 - shift_ + 2, width_of(max_size_) - 1));
    if (text_.size() < max_size_) return;
    text_.erase(text_.begin() + margin, text_.begin() + static_cast<std::ptrdiff_t>(max_size_ / 2));
    build_index(32 - shift_);
    fields_.fill({});
    longest_ = previous_ = {};
}

void Repeats::build_index(unsigned bits) {
    const std::size_t size = std::size_t{1} << bits;
    if (index_.capacity() < size) index_ = std::vector<std::uint32_t>();
    index_.assign(size, 0);
    shift_ = 32 - bits;
    for (std::uint32_t end = margin + 1; end <= text_.size(); ++end) {
        for (const std::uint32_t key : keys_before(text_.data() + end)) entry(key) = end;
    }
}

}  // namespace bimxml::xpst
