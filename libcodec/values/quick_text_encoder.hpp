// Finding a cheap way to write a text in the codes of quick_text_code.hpp.
#pragma once

#include "bits/bit_io.hpp"
#include "values/copy_finder.hpp"
#include "values/quick_text_code.hpp"

namespace bimxml {

class QuickTextEncoder {
public:
    QuickTextEncoder(std::string_view primer, bool hasty);

    // `text` is at most quick_text::max_size bytes.
    void encode(std::string_view text, BitWriter& out);

private:
    // The cheapest known way to reach a position. A size of 1 is a literal.
    struct Step {
        std::uint32_t cost = 0xFFFFFFFF;
        std::uint32_t place = 0;
        std::uint16_t size = 0;
        quick_text::Source source = quick_text::Source::near;
    };

    unsigned width_in(quick_text::Source source) const;
    void offer_copies(std::size_t at, quick_text::Source source, Match match);
    void choose_steps(std::string_view text);
    void gather(std::string_view text);
    void write_literals(BitWriter& out);

    CopyFinder finder_;
    std::vector<Step> steps_;
    std::vector<std::uint32_t> path_;
    std::string literals_;
    Bytes copies_;
    BitWriter fields_;
};

}  // namespace bimxml
