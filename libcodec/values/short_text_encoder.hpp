// Finding the cheapest way to write a text in the codes of short_text_code.hpp.
#pragma once

#include "values/short_text_code.hpp"

namespace bimxml {

// The places of a fixed text where a copy can start, by their first four bytes.
class StartIndex {
public:
    StartIndex() = default;
    StartIndex(std::string_view text, std::vector<std::uint32_t> starts);

    struct Match {
        std::uint32_t start = 0;  // which of the starts
        std::uint32_t size = 0;
    };

    // `rest` has at least four bytes.
    Match longest(std::string_view rest, unsigned tries) const;
    std::size_t count() const { return starts_.size(); }

private:
    std::string_view text_;
    std::vector<std::uint32_t> starts_;
    std::vector<std::uint32_t> heads_;  // by hash: a start's number plus one
    std::vector<std::uint32_t> links_;
};

class ShortTextEncoder {
public:
    ShortTextEncoder(std::string_view primer, bool hasty);

    // `text` is at most short_text::max_size bytes.
    void encode(std::string_view text, BitWriter& out);

private:
    // The cheapest known way to reach a position.
    struct Step {
        std::uint32_t cost = 0xFFFFFFFF;
        std::uint32_t from = 0;  // the distance less one, or the start's number
        std::uint16_t size = 0;
        std::uint8_t symbol = 0;
    };

    const std::array<short_text::Code, short_text::symbol_count>& codes_at(std::size_t at) const;
    void offer(std::size_t at, std::uint32_t extra_bits, Step step);
    void offer_character(std::size_t at);
    void offer_copies(std::size_t at, short_text::Source source, StartIndex::Match match, std::size_t choices);
    std::uint32_t offer_matches(std::size_t at);
    StartIndex::Match remember(std::size_t at, unsigned tries);
    void write(std::size_t at, const Step& step, BitWriter& out);

    const short_text::Tables& tables_ = short_text::tables();
    StartIndex primer_;
    unsigned tries_;         // how many candidates are looked at in each place
    std::size_t sure_copy_;  // a copy this long is taken without looking inside it
    std::string_view text_;
    std::vector<Step> steps_;
    std::vector<std::uint32_t> heads_;
    std::vector<std::uint32_t> links_;
    std::vector<std::uint32_t> path_;
    unsigned hash_width_ = 0;
    char32_t last_wide_ = 0;
};

}  // namespace bimxml
