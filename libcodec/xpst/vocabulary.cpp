#include "xpst/vocabulary.hpp"

#include "values/text_model.hpp"

namespace bimxml::xpst {
namespace {

constexpr std::size_t max_spelling = 128;

}  // namespace

Vocabulary::Vocabulary(std::uint64_t memory, const Vocabulary* base)
    : base_(base),
      first_id_(base != nullptr ? base->end_id() : 1),
      max_count_(std::min<std::uint64_t>(memory / (2 * max_spelling), 65536 - first_id_)) {}

void Vocabulary::clear() {
    tokens_.clear();
    index_.clear();
    spellings_.clear();
}

Token Vocabulary::intern(std::string_view spelling) {
    const std::uint64_t hash = hash_text(spelling);
    for (const Vocabulary* layer = this; layer != nullptr; layer = layer->base_) {
        const std::uint32_t known =
            layer->index_.find(hash, [&](std::uint32_t at) { return layer->tokens_[at].spelling == spelling; });
        if (known != HashIndex::missing) return layer->tokens_[known];
    }
    const std::size_t colon = spelling.find(':');
    Token token{spelling, name_hash(spelling), name_hash(spelling.substr(colon == spelling.npos ? 1 : colon + 1))};
    if (spelling.size() > max_spelling || tokens_.size() == max_count_) return token;
    token.spelling = spellings_.keep(spelling);
    token.id = static_cast<std::uint16_t>(end_id());
    index_.add(hash, static_cast<std::uint32_t>(tokens_.size()));
    return tokens_.emplace_back(token);
}

}  // namespace bimxml::xpst
