// Lists of numbers with their exact separators.
#pragma once

#include <vector>

#include "values/gap_syntax.hpp"
#include "values/number_syntax.hpp"
#include "values/scratch.hpp"

namespace bimxml {

// The items stand in rows: one gap separates the items of a row, and another the rows.
class NumberList {
public:
    // False unless `text` is a list of two or more numbers that read() gives back.
    bool parse(std::string_view text);
    // Writes what parse() took. `last_count` is the size of the last list in this place.
    void write(FieldWriter& out, std::uint32_t& last_count);
    std::string_view read(FieldReader& in, std::uint32_t& last_count, Scratch& scratch);

    std::size_t size() const { return numbers_.size(); }
    // Forgets the gaps of the last list.
    void reset() { known_ = false; }

private:
    enum Place : std::uint8_t { before, between_items, after, between_rows };
    using Gaps = std::array<Gap, 4>;

    template <class Io>
    void code_frame(Io& io, std::uint32_t& count);
    char* write_row(std::span<const std::int64_t> row, const Spelling& spelling, char* out,
                    const Scratch& scratch) const;

    Gaps gaps_;
    std::array<std::string_view, 4> parsed_;
    bool known_ = false;
    std::vector<Number> numbers_;
    std::vector<std::int64_t> integers_;
    std::vector<std::uint32_t> rows_;
};

}  // namespace bimxml
