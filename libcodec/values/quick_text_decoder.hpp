// Reading what QuickTextEncoder writes.
#pragma once

#include <memory>

#include "bits/word_reader.hpp"
#include "values/quick_text_code.hpp"

namespace bimxml {

class QuickTextDecoder {
public:
    explicit QuickTextDecoder(std::string_view primer);

    // The text, valid until the next call, with at least 32 readable bytes after it.
    std::string_view decode(WordReader& in);

private:
    struct Head;

    std::uint64_t read_literals(const Head& head, std::uint64_t position);
    std::uint64_t read_copies(const Head& head, std::uint64_t position);

    std::vector<std::uint32_t> starts_;  // in text_: the lexicon's, then the primer's
    unsigned primer_width_ = 0;
    std::unique_ptr<char[]> text_;  // the lexicon, the primer, zeros, the output
    std::size_t output_ = 0;
    std::unique_ptr<char[]> literals_;
    Bytes coded_;  // with room to run past its end
};

}  // namespace bimxml
