// Reading what ShortTextEncoder writes.
#pragma once

#include <memory>

#include "bits/word_reader.hpp"
#include "values/copy_sources.hpp"
#include "values/short_text_code.hpp"

namespace bimxml {

class ShortTextDecoder {
public:
    explicit ShortTextDecoder(std::string_view primer) : primer_(primer) {}

    // The text, valid until the next call, with at least 32 readable bytes after it.
    std::string_view decode(WordReader& source);

private:
    char* decode_copy(unsigned symbol, WordReader& in, char* out);
    char* decode_rare(unsigned symbol, WordReader& in, char* out);
    char* copy_from_primer(std::uint32_t start, std::size_t size, char* out) const;
    std::size_t primer_count();

    const short_text::Tables& tables_ = short_text::tables();
    std::string_view lexicon_ = lexicon();
    std::span<const std::uint32_t> lexicon_starts_ = lexicon_starts();
    std::string_view primer_;
    std::vector<std::uint32_t> primer_starts_;  // empty until needed
    std::unique_ptr<char[]> buffer_;
    char32_t last_wide_ = 0;
};

}  // namespace bimxml
