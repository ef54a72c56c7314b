#include "values/number_list.hpp"

#include "values/integer_block.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

std::string_view take_gap(std::string_view& rest) {
    std::size_t size = 0;
    while (size < rest.size() && size < Gap::max_size &&
           (is_space(rest[size]) || rest[size] == ',' || rest[size] == ';'))
        ++size;
    const std::string_view gap = rest.substr(0, size);
    rest.remove_prefix(size);
    return gap;
}

// The text of 0 to 999 in the low bytes, and its size in the top byte.
constexpr auto small_numbers = [] {
    std::array<std::uint32_t, 1000> table{};
    for (std::uint32_t value = 0; value < table.size(); ++value) {
        std::uint32_t text = 0;
        std::uint32_t size = 0;
        for (std::uint32_t rest = value; size == 0 || rest != 0; rest /= 10, ++size)
            text = text << 8 | ('0' + rest % 10);
        table[value] = text | size << 24;
    }
    return table;
}();

}  // namespace

bool NumberList::parse(std::string_view text) {
    numbers_.clear();
    rows_.assign(1, 0);
    parsed_ = {take_gap(text)};
    while (true) {
        const std::size_t size = parse_number(text, numbers_.emplace_back());
        if (size == 0) return false;
        text.remove_prefix(size);
        ++rows_.back();
        const std::string_view gap = take_gap(text);
        if (text.empty()) {
            parsed_[after] = gap;
            return numbers_.size() > 1;
        }
        if (gap.empty()) return false;
        if (numbers_.size() == 1) parsed_[between_items] = gap;
        if (gap == parsed_[between_items]) continue;
        if (rows_.size() == 1) parsed_[between_rows] = gap;
        if (gap != parsed_[between_rows]) return false;
        rows_.push_back(0);
    }
}

// The number of items, the gaps and the rows.
template <class Io>
void NumberList::code_frame(Io& io, ListOdds& odds, std::uint32_t& count) {
    const auto given = static_cast<std::uint32_t>(numbers_.size());
    if (count == 0 || !io.flag(odds.same_count, given == count))
        count = 2 + code_bounded(io, 3, max_typed_size / 2, given - 2);
    if (!known_) {
        for (Gap& gap : gaps_) gap.size = 0;
        gaps_[between_items].assign(" ");
        known_ = true;
    }
    const bool has_rows = io.flag(odds.has_rows, rows_.size() > 1);
    const unsigned places = has_rows ? 4 : 3;
    bool same = true;
    for (unsigned place = 0; Io::writing && place < places; ++place) same &= gaps_[place].text() == parsed_[place];
    if (!io.flag(odds.same_gaps, same)) {
        for (unsigned place = 0; place < places; ++place) {
            if (Io::writing) gaps_[place].assign(parsed_[place]);
            code_gap(io, odds.gaps, gaps_[place]);
        }
    }
    if (!has_rows) return rows_.assign(1, count);
    if (!Io::writing) rows_.clear();
    for (std::uint32_t row = 0, left = count, size = 0; left != 0; ++row, left -= size) {
        if (!Io::writing) rows_.push_back(0);
        size = std::min(size, left);
        if (row == 0 || !io.flag(odds.same_row, rows_[row] == size))
            size = 1 + code_bounded(io, 2, left - 1, rows_[row] - 1);
        rows_[row] = size;
    }
}

void NumberList::write(FieldWriter& out, ListOdds& odds, std::uint32_t& last_count) {
    code_frame(out, odds, last_count);
    Spelling spelling = numbers_[0].spelling;
    const auto fits = [&](const Number& number) {
        return number.spelling == spelling && number.exponent == 0 && !is_minus_zero(number) &&
               number.digits < 1ULL << 52;
    };
    if (!out.flag(odds.is_uniform, std::all_of(numbers_.begin(), numbers_.end(), fits))) {
        NumberHistory history;
        for (const Number& number : numbers_) code_number(out, odds.numbers, history, {}, number);
        return;
    }
    if (!out.flag(odds.is_integral, spelling == Spelling{})) code_spelling(out, odds.numbers, spelling);
    integers_.clear();
    for (const Number& number : numbers_) integers_.push_back(number.scaled());
    write_integers(out, integers_);
}

// Each item is followed by the gap between items.
char* NumberList::write_row(std::span<const std::int64_t> row, const Spelling& spelling, char* out,
                            const Scratch& scratch) const {
    const Gap& gap = gaps_[between_items];
    const std::size_t gap_size = gap.size;
    const std::uint64_t gap_bytes = load_le64(gap.bytes.data());
    const bool all_fit = spelling == Spelling{} && gap_size <= 8 &&
                         scratch.up_to(out).size() + row.size() * (max_number_size + 8) <= max_typed_size;
    const std::uint64_t quick = all_fit ? small_numbers.size() : 0;
    for (const std::int64_t value : row) {
        const std::uint64_t size =
            value < 0 ? 0 - static_cast<std::uint64_t>(value) : static_cast<std::uint64_t>(value);
        if (size < quick) [[likely]] {
            *out = '-';
            out += value < 0 ? 1 : 0;
            const std::uint32_t text = small_numbers[static_cast<std::size_t>(size)];
            store_le64(out, text);
            out += text >> 24;
            store_le64(out, gap_bytes);
            out += gap_size;
            continue;
        }
        Number number;
        number.spelling = spelling;
        set_scaled(number, value);
        out = format_number(number, out);
        scratch.check(out);
        out = gap.write(out);
    }
    return out;
}

std::string_view NumberList::read(FieldReader& in, ListOdds& odds, std::uint32_t& last_count, Scratch& scratch) {
    code_frame(in, odds, last_count);
    const bool uniform = in.flag(odds.is_uniform);
    Spelling spelling;
    if (uniform) {
        if (!in.flag(odds.is_integral)) code_spelling(in, odds.numbers, spelling);
        if (integers_.size() < last_count) integers_.resize(last_count);
        read_integers(in, std::span(integers_).first(last_count));
    }
    char* out = gaps_[before].write(scratch.begin());
    NumberHistory history;
    std::size_t done = 0;
    for (const std::uint32_t row : rows_) {
        if (done != 0) out = gaps_[between_rows].write(out);
        if (uniform) out = write_row(std::span(integers_).subspan(done, row), spelling, out, scratch);
        for (std::uint32_t i = 0; !uniform && i < row; ++i) {
            code_number(in, odds.numbers, history, {}, {});
            out = format_number(history.last, out);
            scratch.check(out);
            out = gaps_[between_items].write(out);
        }
        out -= gaps_[between_items].size;
        done += row;
    }
    return scratch.up_to(gaps_[after].write(out));
}

}  // namespace bimxml
