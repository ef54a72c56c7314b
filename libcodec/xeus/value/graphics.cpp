#include "xeus/value/graphics.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>

namespace bimxml::xeus {
namespace {

constexpr unsigned function_form = 4;

Matrix matrix_of(std::size_t function, const Matrix& given) {
    const double angle = given[0] * std::numbers::pi / 180;
    switch (function) {
    case 0:
        return given;
    case 1:
    case 2:
        return {1, 0, 0, 1, given[0], given[1]};
    case 3:
        return {given[0], 0, 0, given[0], 0, 0};
    case 4:
        return {given[0], 0, 0, given[1], 0, 0};
    case 7:
        return {1, 0, std::tan(angle), 1, 0, 0};
    case 8:
        return {1, std::tan(angle), 0, 1, 0, 0};
    default:
        const double cosine = std::cos(angle);
        const double sine = std::sin(angle);
        const double x = given[1];
        const double y = given[2];
        return {cosine, sine, -sine, cosine, x - cosine * x + sine * y, y - sine * x - cosine * y};
    }
}

// Reads the channels as if the text had the colour's form.
void read_channels(std::string_view text, Colour& colour) {
    const bool is_function = colour.form >= function_form;
    std::size_t at = is_function ? 4 : 1;
    for (unsigned& channel : colour.channels) {
        const std::string_view field =
            text.substr(std::min(at, text.size()), is_function ? 3 : colour.channel_width() / 4);
        const char* end =
            std::from_chars(field.data(), field.data() + field.size(), channel, is_function ? 10 : 16).ptr;
        at += static_cast<std::size_t>(end - field.data()) + (is_function ? colour.form - function_form + 1 : 0);
        channel %= 256;
    }
}

}  // namespace

Matrix transformed(const Matrix& outer, std::size_t function, const Matrix& arguments) {
    const auto [a, b, c, d, e, f] = matrix_of(function, arguments);
    return {outer[0] * a + outer[2] * b,
            outer[1] * a + outer[3] * b,
            outer[0] * c + outer[2] * d,
            outer[1] * c + outer[3] * d,
            outer[0] * e + outer[2] * f + outer[4],
            outer[1] * e + outer[3] * f + outer[5]};
}

std::optional<Colour> parse_colour(std::string_view text) {
    if (!text.starts_with('#') && !text.starts_with("rgb(")) return {};
    const unsigned hex_form = text.size() == 4 ? 0 : 2;
    const unsigned first = text.front() == '#' ? hex_form : function_form;
    for (Colour colour{first, {}}; colour.form < first + 2; ++colour.form) {
        read_channels(text, colour);
        std::array<char, max_colour_size> again{};
        if (format_colour(colour, again.data()) == text) return colour;
    }
    return {};
}

std::string_view format_colour(const Colour& colour, char* out) {
    char* end = out;
    const auto put = [&end](std::string_view text) { end = std::copy(text.begin(), text.end(), end); };
    if (colour.form >= function_form) {
        std::string_view before = "rgb(";
        for (const unsigned channel : colour.channels) {
            put(before);
            end = std::to_chars(end, end + 3, channel).ptr;
            before = colour.form == function_form ? "," : ", ";
        }
        put(")");
        return {out, end};
    }
    const std::string_view digits = colour.form % 2 == 0 ? "0123456789abcdef" : "0123456789ABCDEF";
    put("#");
    for (const unsigned channel : colour.channels) {
        if (colour.channel_width() == 8) *end++ = digits[channel / 16];
        *end++ = digits[channel % 16];
    }
    return {out, end};
}

}  // namespace bimxml::xeus
