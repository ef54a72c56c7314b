#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "bimxml/typed.hpp"
#include "values/moment.hpp"
#include "values/number.hpp"

namespace bimxml::test {
namespace {

using namespace std::chrono_literals;

TEST(Number, KeepsItsSpelling) {
    for (const std::string_view text :
         {"0", "-0", "+007", "1.50", ".5", "-.50", "5.", "1E3", "1e+05", "-1.5e-07", "0.000", "12345678", "123456789",
          "1234567.8", "0.30000001192092896", "999999999999999999"}) {
        Number number;
        ASSERT_EQ(parse_number(text, number), text.size()) << text;
        std::array<char, max_number_size> again{};
        EXPECT_EQ(std::string_view(again.data(), format_number(number, again.data())), text);
        EXPECT_EQ(number.value(), std::strtod(std::string(text).c_str(), nullptr)) << text;
    }
}

TEST(Number, StopsWhereItCouldNotSpellTheRest) {
    Number number;
    for (const char* text : {"", "-", ".", "INF", "1000000000000000000"})
        EXPECT_EQ(parse_number(text, number), 0U) << text;
    for (const char* text : {"1e", "1e-0", "1e1000", "1em"}) EXPECT_EQ(parse_number(text, number), 1U) << text;
}

TEST(Number, WritesDigitsAsTheLibraryDoes) {
    std::mt19937_64 random(1);
    for (unsigned i = 0; i < 20000; ++i) {
        const std::uint64_t value = random() >> (i % 63) | 1;
        std::array<char, 32> text{};
        ASSERT_EQ(std::string_view(text.data(), write_digits(text.data(), value, digit_count(value))),
                  std::to_string(value));
    }
}

TEST(Moment, KeepsItsSpelling) {
    for (const std::string_view text :
         {"2026-03-14T09:26:00.040Z", "0000-01-01T00:00:00", "9999-12-31T23:59:59.999999999-09:30", "1969-12-31T23:59",
          "2024-02-29", "2024-02-29+00:00", "00:00:10.000"}) {
        Moment moment;
        ASSERT_TRUE(parse_moment(text, moment)) << text;
        std::array<char, max_moment_size> again{};
        EXPECT_EQ(std::string_view(again.data(), format_moment(moment, again.data())), text);
    }
    Moment moment;
    for (const char* text : {"2026-02-29", "2026-01-01T24:00:00", "2026-01-01T00:00:60", "2026-01-01T00:00:00-00:00",
                             "12:30:00.", "12:30+01:00"}) {
        EXPECT_FALSE(parse_moment(text, moment)) << text;
    }
}

TEST(Typed, ReadsTimesAndDurations) {
    EXPECT_EQ(parse_time(" 1970-01-02T01:00:00.5+01:00 "), 24h + 500ms);
    EXPECT_EQ(parse_time("1970-01-01T24:00:00-00:00"), 24h);
    EXPECT_EQ(parse_time("00:00:01.1234567891234"), 1123456789ns);
    EXPECT_EQ(parse_time("9999-01-01"), std::nullopt);
    EXPECT_EQ(parse_duration("-P0Y1DT2H3M4.5S"), -(26h + 3min + 4500ms));
    for (const char* text : {"P1M", "PT", "PT1.5M", "PT1S2M", "P1DT"})
        EXPECT_EQ(parse_duration(text), std::nullopt) << text;
}

TEST(Typed, ConvertsByType) {
    TypedValue out;
    ASSERT_TRUE(convert({"+007", ValueType::integer}, out));
    EXPECT_EQ(out.integer, 7);
    ASSERT_TRUE(convert({"-INF", ValueType::real}, out));
    EXPECT_EQ(out.real, -HUGE_VAL);
    ASSERT_TRUE(convert({" 1,2.5 -3e1 ", ValueType::numbers}, out));
    EXPECT_EQ(out.numbers, (std::vector<double>{1, 2.5, -30}));
    ASSERT_TRUE(convert({"M1 2 3-4a1 1 0 01.5.5z", ValueType::path}, out));
    EXPECT_EQ(out.commands, "MLaz");
    EXPECT_EQ(out.numbers, (std::vector<double>{1, 2, 3, -4, 1, 1, 0, 0, 1, .5, .5}));
    EXPECT_FALSE(convert({"yes", ValueType::boolean}, out));
    EXPECT_FALSE(convert({"1.5", ValueType::integer}, out));
    EXPECT_FALSE(convert({"1", ValueType::text}, out));
}

}  // namespace
}  // namespace bimxml::test
