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

constexpr std::int64_t least_small = -255;

// From least_small to 999: the text and a space, and in the last byte their size.
constexpr auto small_numbers = [] {
    std::array<std::array<char, 8>, 1000 - least_small> table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        const std::int64_t value = static_cast<std::int64_t>(i) + least_small;
        const std::int64_t size = value < 0 ? -value : value;
        std::size_t at = 0;
        if (value < 0) table[i][at++] = '-';
        for (std::int64_t unit = 100; unit != 0; unit /= 10) {
            if (size >= unit || unit == 1) table[i][at++] = static_cast<char>('0' + size / unit % 10);
        }
        table[i][at++] = ' ';
        table[i].back() = static_cast<char>(at);
    }
    return table;
}();

// Writes numbers, each with the gap of up to eight bytes after it, until one is not small. Returns the others.
template <bool one_space>
std::span<const std::int64_t> write_small(std::span<const std::int64_t> row, const Gap& gap, char*& to) {
    const std::uint64_t gap_bytes = load_le64(gap.text().data());
    const std::size_t more = gap.size() - 1;
    char* out = to;
    const std::int64_t* at = row.data();
#pragma GCC unroll 4
    for (const std::int64_t* const end = at + row.size(); at != end; ++at) {
        const std::uint64_t index = static_cast<std::uint64_t>(*at) - static_cast<std::uint64_t>(least_small);
        if (index >= small_numbers.size()) break;
        const std::uint64_t text = load_le64(small_numbers[static_cast<std::size_t>(index)].data());
        store_le64(out, text);
        out += text >> 56;
        if (one_space) continue;
        store_le64(out - 1, gap_bytes);
        out += more;
    }
    to = out;
    return row.subspan(static_cast<std::size_t>(at - row.data()));
}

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
void NumberList::code_frame(Io& io, std::uint32_t& count) {
    const auto given = static_cast<std::uint32_t>(numbers_.size());
    if (count == 0 || !io.bit(given == count)) count = 2 + code_bounded(io, 3, max_typed_size / 2, given - 2);
    if (!known_) {
        for (Gap& gap : gaps_) gap.clear();
        gaps_[between_items].set_space();
        known_ = true;
    }
    const bool has_rows = io.bit(rows_.size() > 1);
    const unsigned places = has_rows ? 4 : 3;
    bool same = true;
    for (unsigned place = 0; Io::writing && place < places; ++place) same &= gaps_[place].text() == parsed_[place];
    if (!io.bit(same)) {
        for (unsigned place = 0; place < places; ++place) {
            if (!io.bit(Io::writing && gaps_[place].text() == parsed_[place])) gaps_[place].code(io, parsed_[place]);
        }
    }
    if (!has_rows) return rows_.assign(1, count);
    if (!Io::writing) rows_.clear();
    for (std::uint32_t row = 0, left = count, size = 0; left != 0; ++row, left -= size) {
        if (!Io::writing) rows_.push_back(0);
        size = std::min(size, left);
        if (row == 0 || !io.bit(rows_[row] == size)) size = 1 + code_bounded(io, 2, left - 1, rows_[row] - 1);
        rows_[row] = size;
    }
}

void NumberList::write(FieldWriter& out, std::uint32_t& last_count) {
    code_frame(out, last_count);
    Spelling spelling = numbers_[0].spelling;
    const auto fits = [&](const Number& number) {
        return number.spelling == spelling && number.exponent == 0 && !is_minus_zero(number) &&
               number.digits < 1ULL << 52;
    };
    if (!out.bit(std::all_of(numbers_.begin(), numbers_.end(), fits))) {
        NumberHistory history;
        for (const Number& number : numbers_) code_number(out, history, {}, number);
        return;
    }
    if (!out.bit(spelling == Spelling{})) code_spelling(out, spelling);
    integers_.clear();
    for (const Number& number : numbers_) integers_.push_back(number.scaled());
    write_integers(out, integers_);
}

// Each item is followed by the gap between items.
char* NumberList::write_row(std::span<const std::int64_t> row, const Spelling& spelling, char* out,
                            const Scratch& scratch) const {
    const Gap& gap = gaps_[between_items];
    const bool may_be_small = spelling == Spelling{} && gap.size() - 1 < 8 &&
                              scratch.up_to(out).size() + row.size() * (max_number_size + 8) <= max_typed_size;
    const bool one_space = gap.text() == " ";
    for (;; row = row.subspan(1)) {
        if (may_be_small) row = one_space ? write_small<true>(row, gap, out) : write_small<false>(row, gap, out);
        if (row.empty()) return out;
        Number number;
        number.spelling = spelling;
        set_scaled(number, row[0]);
        out = format_number(number, out);
        scratch.check(out);
        out = gap.write(out);
    }
}

std::string_view NumberList::read(FieldReader& in, std::uint32_t& last_count, Scratch& scratch) {
    code_frame(in, last_count);
    const bool uniform = in.bit();
    Spelling spelling;
    if (uniform) {
        if (!in.bit()) code_spelling(in, spelling);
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
            code_number(in, history, {}, {});
            out = format_number(history.last, out);
            scratch.check(out);
            out = gaps_[between_items].write(out);
        }
        out -= gaps_[between_items].size();
        done += row;
    }
    return scratch.up_to(gaps_[after].write(out));
}

}  // namespace bimxml
