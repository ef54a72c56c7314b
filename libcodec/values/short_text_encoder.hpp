// Finding the cheapest way to write a text in the codes of short_text_code.hpp.
#pragma once

#include "values/copy_finder.hpp"
#include "values/short_text_code.hpp"

namespace bimxml {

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
    void offer_copies(std::size_t at, short_text::Source source, Match match, std::size_t choices);
    void offer_matches(std::size_t at, const CopyFinder::Matches& found);
    void write(std::size_t at, const Step& step, BitWriter& out);

    const short_text::Tables& tables_ = short_text::tables();
    CopyFinder finder_;
    std::size_t lexicon_count_ = lexicon_starts().size();
    std::string_view text_;
    std::vector<Step> steps_;

    std::vector<std::uint32_t> path_;

    char32_t last_wide_ = 0;
};

}  // namespace bimxml
