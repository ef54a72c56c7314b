// The words of SVG's lengths, transforms and colours.
// The numbers and lists here are part of the format (docs/format/xeus.md).
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

namespace bimxml::xeus {

inline constexpr std::array<std::string_view, 14> length_units{"",   "px", "%",  "pt",  "mm", "cm", "in",
                                                               "em", "ex", "pc", "rem", "ch", "vw", "vh"};

struct TransformFunction {
    std::string_view opening;
    unsigned arguments = 0;
    unsigned offsets = 0;  // a bit for each argument that is a distance
};

// A function's symbol is one more than its place, and 0 ends the list.
inline constexpr std::array<TransformFunction, 9> transform_functions{{
    {"matrix(", 6, 0b110000},
    {"translate(", 2, 0b11},
    {"translate(", 1, 0b1},
    {"scale(", 1, 0},
    {"scale(", 2, 0},
    {"rotate(", 1, 0},
    {"rotate(", 3, 0b110},
    {"skewX(", 1, 0},
    {"skewY(", 1, 0},
}};
inline constexpr std::size_t max_transforms = 1024;

// a b c d e f, as in matrix().
using Matrix = std::array<double, 6>;

// `outer` followed by one of transform_functions.
Matrix transformed(const Matrix& outer, std::size_t function, const Matrix& arguments);

struct Colour {
    // #abc, #ABC, #aabbcc, #AABBCC, rgb(1,2,3) and rgb(1, 2, 3)
    static constexpr unsigned forms = 6;

    unsigned form = 0;
    std::array<unsigned, 3> channels{};

    unsigned channel_width() const { return form < 2 ? 4 : 8; }
};

inline constexpr std::size_t max_colour_size = 32;

// Nothing unless format_colour() gives `text` back.
std::optional<Colour> parse_colour(std::string_view text);
// `out` has room for max_colour_size bytes.
std::string_view format_colour(const Colour& colour, char* out);

}  // namespace bimxml::xeus
