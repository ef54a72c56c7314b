#include "values/copy_finder.hpp"

#include <utility>

#include "bits/bytes.hpp"

namespace bimxml {
namespace {

constexpr unsigned index_width = 13;

std::uint32_t hash_of(const char* at, unsigned width) {
    std::uint32_t word = 0;
    std::memcpy(&word, at, 4);
    return word * 2654435761U >> (32 - width);
}

std::uint32_t shared_size(std::string_view a, std::string_view b) {
    const std::size_t most = std::min({a.size(), b.size(), longest_copy});
    std::size_t size = 0;
    for (; size + 8 <= most; size += 8) {
        const std::uint64_t difference = load_le64(&a[size]) ^ load_le64(&b[size]);
        if (difference != 0)
            return static_cast<std::uint32_t>(size + static_cast<unsigned>(std::countr_zero(difference)) / 8);
    }
    while (size < most && a[size] == b[size]) ++size;
    return static_cast<std::uint32_t>(size);
}

const StartIndex& lexicon_index() {
    static const StartIndex index(lexicon(), lexicon_starts());
    return index;
}

bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }

std::vector<std::uint32_t> strings_of(std::string_view primer) {
    std::vector<std::uint32_t> starts = string_starts(primer);
    starts.pop_back();
    return starts;
}

}  // namespace

StartIndex::StartIndex(std::string_view text, std::vector<std::uint32_t> starts)
    : text_(text), starts_(std::move(starts)), heads_(1U << index_width), links_(starts_.size()) {
    for (std::uint32_t i = 0; i < starts_.size(); ++i) {
        if (starts_[i] + shortest_copy > text.size()) continue;
        std::uint32_t& head = heads_[hash_of(&text[starts_[i]], index_width)];
        links_[i] = head;
        head = i + 1;
    }
}

Match StartIndex::longest(std::string_view rest, unsigned tries) const {
    Match best;
    for (std::uint32_t next = heads_[hash_of(rest.data(), index_width)]; next != 0 && tries-- > 0;
         next = links_[next - 1]) {
        const std::uint32_t size = shared_size(rest, text_.substr(starts_[next - 1]));
        if (size >= best.size) best = {next - 1, size};
    }
    return best;
}

CopyFinder::CopyFinder(std::string_view primer, bool hasty)
    : primer_(primer, strings_of(primer)), tries_(hasty ? 1 : 24), sure_size_(hasty ? 6 : 24) {}

void CopyFinder::start(std::string_view text) {
    text_ = text;
    hash_width_ = width_of(text.size() | 63);
    heads_.assign(std::size_t{1} << hash_width_, 0);
    links_.resize(text.size());
}

// Enters a position into the hash chains, and returns the longest earlier match.
Match CopyFinder::remember(std::size_t at, unsigned tries) {
    std::uint32_t& head = heads_[hash_of(&text_[at], hash_width_)];
    Match best;
    for (std::uint32_t next = head; next != 0 && tries-- > 0; next = links_[next - 1]) {
        const std::uint32_t size = shared_size(text_.substr(at), text_.substr(next - 1));
        if (size > best.size) best = {static_cast<std::uint32_t>(at - next), size};
    }
    links_[at] = head;
    head = static_cast<std::uint32_t>(at + 1);
    return best;
}

CopyFinder::Matches CopyFinder::find(std::size_t at) {
    const std::string_view rest = text_.substr(at);
    const Match earlier = remember(at, tries_);
    const bool inside_word = at != 0 && is_small_letter(text_[at - 1]) && is_small_letter(text_[at]);
    if (inside_word && tries_ == 1) return {earlier, {}, {}};
    return {earlier, lexicon_index().longest(rest, 2 * tries_), primer_.longest(rest, 2 * tries_)};
}

}  // namespace bimxml
