// The text back ends, for strings that need not be UTF-8.
#pragma once

#include "values/text_writer.hpp"

namespace bimxml::xeus {

class TextCoder {
public:
    TextCoder(Level level, TextBackend backend, std::string_view primer, const TextModelMaker& make_model)
        : usual_(level, backend, primer, make_model),
          general_(level, backend == TextBackend::automatic && level != Level::best ? TextBackend::zstd : backend,
                   primer, make_model) {}

    // The writer for a block of `size` bytes, `foreign` of which are not UTF-8. The short-text coder pays dearly for
    // those. Lanes must start afresh, since each writer numbers them on its own.
    TextWriter& writer_for(std::uint64_t size, std::uint64_t foreign) {
        TextWriter& writer = foreign * 5 > size ? general_ : usual_;
        writer.clear();
        return writer;
    }

private:
    TextWriter usual_;
    TextWriter general_;
};

}  // namespace bimxml::xeus
