// Reading what ShortTextEncoder writes.
#pragma once

#include <memory>

#include "values/lexicon.hpp"
#include "values/short_text_code.hpp"

namespace bimxml {

class ShortTextDecoder {
public:
    void set_primer(std::string_view primer);

    // The text, valid until the next call, with at least 32 readable bytes after it.
    std::string_view decode(BitReader& in);

private:
    char* decode_special(unsigned symbol, BitReader& in, char* out);
    std::uint32_t primer_string(BitReader& in);

    const short_text::Tables& tables_ = short_text::tables();
    std::string_view lexicon_ = lexicon();
    std::string_view primer_;
    std::vector<std::uint32_t> primer_starts_;  // empty until needed
    std::unique_ptr<char[]> buffer_;
    char32_t last_wide_ = 0;
};

}  // namespace bimxml
