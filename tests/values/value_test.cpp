#include <gtest/gtest.h>

#include "support/random_xml.hpp"
#include "support/support.hpp"
#include "values/short_number.hpp"
#include "values/value_change.hpp"
#include "values/value_reader.hpp"
#include "values/value_writer.hpp"

namespace bimxml::test {
namespace {

using Strings = std::vector<std::string>;

const SchemaTables& schema() {
    static const auto compiled =
        Schema::compile(R"(<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t">
      <simpleType name="colour"><restriction base="string"><enumeration value="red"/><enumeration value="green"/><enumeration value="blue"/></restriction></simpleType>
      <simpleType name="small"><restriction base="int"><minInclusive value="-3"/><maxInclusive value="12"/></restriction></simpleType>
      <simpleType name="colours"><list itemType="t:colour"/></simpleType>
      <simpleType name="either"><union memberTypes="t:colour boolean double"/></simpleType>
      <simpleType name="integers"><list itemType="int"/></simpleType>
    </schema>)");
    return compiled->tables();
}

xsd::Index simple_named(std::string_view name) {
    for (const xsd::Type& type : schema().types) {
        if (type.name != xsd::none && schema().local(type.name) == name) return type.value;
    }
    return xsd::none;
}

struct Ends {
    TextWriter text_out{Level::normal, TextBackend::automatic, "", {}};
    FieldWriter out{text_out};
    FieldReader in{Limits()};
    Bytes bytes;

    void hand_over() {
        out.finish(true, bytes);
        in.start(bytes);
    }
};

// Codes the values in `places` slots of one type by turns, and returns the sizes of the parts.
FieldSizes round_trip(std::string_view type, const Strings& values, std::size_t places = 1) {
    const std::vector<Binding> scope{{"xml", xml_namespace}, {"p", "urn:p"}};
    Ends ends;
    Arena arena;
    const ValueSlot fresh(schema(), {}, simple_named(type), xsd::none);
    ValueWriter writer;
    ValueReader reader;
    writer.reset(schema());
    reader.reset(schema());
    std::vector<std::pair<ValueSlot*, ValueSlot*>> slots(places);
    for (auto& slot : slots) slot = {arena.make<ValueSlot>(fresh), arena.make<ValueSlot>(fresh)};
    for (std::size_t i = 0; i < values.size(); ++i) writer.write(ends.out, *slots[i % places].first, values[i], scope);
    ends.hand_over();
    for (std::size_t i = 0; i < values.size(); ++i)
        EXPECT_EQ(reader.read(ends.in, *slots[i % places].second, scope), values[i]) << type;
    ends.in.finish();
    return ends.in.sizes();
}

std::uint64_t total(const FieldSizes& sizes) { return sizes.structure + sizes.numbers + sizes.text; }

TEST(Values, OfEveryTypeNeedNoText) {
    const std::vector<std::pair<std::string_view, Strings>> cases{
        {"boolean", {"true", "0", "false", "1"}},
        {"integer", {"+007", "-0", "48000", "999999999999999999", "-999999999999999999"}},
        {"decimal", {"1.50", ".5", "5."}},
        {"double", {"1E3", "-1.5e-07", "0.30000001192092896"}},
        {"colour", {"red", "blue"}},
        {"small", {"-3", "12", "13", "+1"}},
        {"dateTime", {"2026-03-14T09:26:00.040Z", "2026-03-14T09:25:59.999Z", "1066-10-14T09:00:00+05:45"}},
        {"date", {"2026-03-14", "2026-03-01", "1900-01-01"}},
        {"time", {"00:00:10.000", "23:59:59.500", "12:00:00Z"}},
        {"duration", {"PT90M", "P0Y0M1DT0.0S", "-PT0S", "PT01H05M"}},
        {"hexBinary", {"0FB7", "0fb7a1c2d3e4f5061728"}},
        {"base64Binary", {"SGVsbG8=", "\n  U29tZSBtb3JlIGJ5dGVz\n  dGhhbiBiZWZvcmU=\n"}},
        {"integers",
         {"1 2", " 1  2  3 ", "0 0 0 0 0 0 9 0 0 0", "10,20 30,40 50,60", "1.5 2 -3e4", "100 101 103 104 107 110 111"}},
        {"colours", {"red blue red", "green"}},
        {"either", {"green", "true", "2.5"}},
    };
    for (const auto& [type, values] : cases) EXPECT_EQ(round_trip(type, values).text, 0U) << type;
}

TEST(Values, OfAnyTypeTakeAnyText) {
    std::mt19937 random(1);
    for (const char* type : {"", "boolean", "int", "double", "dateTime", "duration", "base64Binary", "QName", "colour",
                             "small", "colours", "either", "integers"}) {
        Strings values(400);
        for (std::string& value : values) value = random_value(random);
        round_trip(type, values, 1 + random() % 5);
    }
}

TEST(Values, ListsOfAnyMakeComeBack) {
    std::mt19937_64 random(2);
    Strings lists(300);
    for (std::string& list : lists) {
        const unsigned width = 1 + random() % 58;
        const std::uint64_t zeros = random() % 10;
        const std::uint64_t row = 1 + random() % 9;
        for (std::uint64_t i = 0, count = 2 + random() % 40; i < count; ++i) {
            const std::int64_t value =
                random() % 10 < zeros ? 0 : static_cast<std::int64_t>(random() >> (64 - width)) - (zeros == 0 ? 5 : 0);
            list += concat(i == 0 ? "" : (i % row == 0 ? "\n   " : " "), value);
        }
    }
    EXPECT_EQ(round_trip("integers", lists).text, 0U);
}

TEST(Values, CountersAndRepeatsCostAFewBits) {
    Strings numbers;
    Strings names;
    Strings cycle;
    for (int i = 0; i < 1000; ++i) {
        numbers.push_back(concat(1000000 + i * 90000));
        names.push_back(concat("segment-", i, ".m4s"));
        cycle.push_back(concat("programme ", static_cast<char>('A' + i % 25), static_cast<char>('a' + i % 25)));
    }
    EXPECT_LT(total(round_trip("long", numbers)), 400U);
    EXPECT_LT(total(round_trip("string", names)), 800U);
    EXPECT_LT(total(round_trip("string", cycle)), 260U);
}

TEST(Values, VariantsCarryAndChangeWidth) {
    const Strings values{
        "a-0099-b7", "a-0100-b7", "a-0100-b8", "a-5-b10000", "a-12345678901234567890-b9", "a-12345678901234567891-b10"};
    EXPECT_EQ(round_trip("string", Strings(values.begin(), values.begin() + 4)).text,
              round_trip("string", {values[0]}).text);
    round_trip("string", values);
}

TEST(ShortNumber, ChangesInPlaceExactlyAsFormattingWould) {
    std::mt19937 random(4);
    int changed = 0;
    for (int i = 0; i < 20000; ++i) {
        Number number{random() % powers_of_ten[1 + random() % 8],
                      {static_cast<std::uint8_t>(random() % 5), static_cast<std::uint8_t>(random() % 4)}};
        number.negative = random() % 3 == 0;
        std::array<char, max_number_size> room{};
        const std::string old(room.data(), format_number(number, room.data()));
        if (old.empty() || parse_number(old, number) != old.size()) continue;
        const std::int64_t step = static_cast<std::int64_t>(random() % 201) - 100;
        std::string text = "<" + old + ">";
        if (!ShortNumber::of(old).add(step, &text[1])) {
            ASSERT_EQ(text, "<" + old + ">");
            continue;
        }
        ++changed;
        set_scaled(number, number.scaled() + step);
        ASSERT_EQ(text, "<" + std::string(room.data(), format_number(number, room.data())) + ">")
            << old << " + " << step;
    }
    EXPECT_GT(changed, 8000);
}

TEST(ValueChanges, TurnAnyValueIntoAnyOther) {
    std::mt19937 random(3);
    Strings values{"5.",
                   "7.",
                   "12345678",
                   "12345680",
                   "1234.567",
                   "1234.001",
                   "10.2",
                   "9.9",
                   "10.0",
                   "-0.1",
                   "-0.0",
                   "0.0",
                   "999999999999999999",
                   "-999999999999999999",
                   "id9",
                   "id10",
                   "a\xC3\xA9z and more",
                   "a\xC3\xA8z and more"};
    while (values.size() < 2000) {
        if (std::string value = random_value(random); value != values.back()) values.push_back(value);
    }
    Ends ends;
    ValueChanges changes;
    ChangeContext context;
    for (std::size_t i = 1; i < values.size(); ++i) changes.write(ends.out, context, values[i - 1], values[i]);
    ends.hand_over();
    changes.reset();
    context = {};

    for (std::size_t i = 1; i < values.size(); ++i)
        ASSERT_EQ(changes.apply(ends.in, ValueChanges::read(ends.in.bit_reader(), context), values[i - 1]), values[i]);
}

}  // namespace
}  // namespace bimxml::test
