// A number of a few digits whose text is changed where it stands, as long as its size stays the same.
#pragma once

#include "values/number.hpp"

namespace bimxml {

class ShortNumber {
public:
    // Anything but a number of up to seven digits, without an exponent, gives one that takes no step.
    static ShortNumber of(std::string_view text) {
        Number number;
        if (text.size() > 9 || parse_number(text, number) != text.size() || text.empty()) return {};
        const unsigned least_count = number.spelling.scale + number.spelling.integer_digits;
        const unsigned count = std::max(digit_count(number.digits), least_count);
        if (number.spelling.marks != 0 || count > 7) return {};
        const std::uint64_t least = count > least_count ? powers_of_ten[count - 1] : (number.negative ? 1 : 0);
        ShortNumber made;
        made.digits_ = static_cast<std::uint32_t>(number.digits);
        made.least_ = static_cast<std::uint32_t>(least);
        made.range_ = static_cast<std::uint32_t>(powers_of_ten[count] - least);
        made.negative_ = number.negative;
        made.scale_ = number.spelling.scale;
        made.size_ = static_cast<std::uint8_t>(count + (made.scale_ != 0 ? 1 : 0));
        return made;
    }

    // Adds `step` to the digits, in the number and in `text`. False if that cannot be done in place.
    [[gnu::always_inline]] bool add(std::int64_t step, char* text) {
        const auto by = static_cast<std::uint64_t>(step);
        const std::uint64_t digits = digits_ + (negative_ ? 0 - by : by);
        if (digits - least_ >= range_) return false;
        digits_ = static_cast<std::uint32_t>(digits);
        const std::uint64_t plain = detail::eight_digits(digits);
        const Point& point = points[scale_];
        write(text + (negative_ ? 1 : 0), (plain >> 8 & point.before) | point.mark | (plain & point.after));
        return true;
    }

private:
    // Masks for the bytes before and after the point, in a word whose text ends with its top byte.
    struct Point {
        std::uint64_t before;
        std::uint64_t mark;
        std::uint64_t after;
    };

    static constexpr auto points = [] {
        constexpr std::uint64_t all = ~std::uint64_t{0};
        std::array<Point, 8> by_scale{{{0, 0, all}}};
        for (unsigned scale = 1; scale < by_scale.size(); ++scale)
            by_scale[scale] = {all >> 8 >> (8 * scale), std::uint64_t{'.'} << (56 - 8 * scale), ~(all >> (8 * scale))};
        return by_scale;
    }();

    // It touches no neighbouring byte.
    [[gnu::always_inline]] void write(char* out, std::uint64_t word) const {
        const unsigned size = size_;
        const std::uint64_t from_start = word >> (64 - 8 * size);
        if (size >= 4) {
            store_le32(out, from_start);
            store_le32(out + size - 4, word >> 32);
        } else {
            out[0] = static_cast<char>(from_start);
            out[size / 2] = static_cast<char>(from_start >> (size / 2 * 8));
            out[size - 1] = static_cast<char>(word >> 56);
        }
    }

    static void store_le32(char* out, std::uint64_t word) {
        std::array<char, 8> bytes{};
        store_le64(bytes.data(), word);
        std::memcpy(out, bytes.data(), 4);
    }

    std::uint32_t digits_ = 0;
    std::uint32_t least_ = 0;
    std::uint32_t range_ = 0;
    std::uint8_t size_ = 0;  // without the sign
    std::uint8_t scale_ = 0;
    bool negative_ = false;
};

}  // namespace bimxml
