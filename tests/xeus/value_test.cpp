// Each type: what it takes, that spellings survive, and which numbers a sink gets.
#include "bimxml/typed.hpp"
#include "support/random_xml.hpp"
#include "xeus/coding.hpp"
#include "xeus/samples.hpp"
#include "xeus/value/charset.hpp"

namespace bimxml::test {
namespace {

using Doubles = std::vector<double>;
using Texts = std::vector<std::string>;

SheetPointer sheet_for(const std::string& type) {
    return sheet_of("<root name='r'/>",
                    "<type id='t'>" + type +
                        "</type><element name='r'><children>"
                        "<child_element name='e'/></children></element>"
                        "<element name='e' type='t'><attlist><attr name='v' type='t'/></attlist></element>");
}

std::string document_of(const Texts& values) {
    std::string xml = "<r>";
    for (const std::string& value : values) xml += "<e v='" + value + "'/>";
    return xml + "</r>";
}

std::vector<TypedLog::Entry> typed(const std::string& type, const Texts& values, Layout layout = Layout::compact) {
    const auto sheet = sheet_for(type);
    TypedLog log;
    decoder_with(sheet).decode_all(coded(document_of(values), sheet, layout), log);
    return log.entries;
}

// All come back as they were. `fitting` arrive as numbers, and `others` as text.
void expect_type(const std::string& type, const Texts& fitting, const Texts& others) {
    Texts all = fitting;
    all.insert(all.end(), others.begin(), others.end());
    expect_round_trip(document_of(all), sheet_for(type));
    for (const Layout layout : both_layouts) {
        const auto entries = typed(type, all, layout);
        for (std::size_t i = 0; i < all.size(); ++i) EXPECT_EQ(entries.at(i).has_numbers, i < fitting.size()) << all[i];
    }
}

TEST(Values, Integers) {
    expect_type("<number data='unsigned'/>", {"0", "7", "007", "+7", " 7 ", "7.0", "1e3", "9007199254740992", "7"},
                {"", "-1", "7.5", "1 2", "7,", "x", "18446744073709551615"});
    expect_type("<number data='integer' qt='implied' separator=','/>", {"1,-2,3", "1, 2 ,3", "", "-0"},
                {"1,,2", "1,a"});
    expect_type("<number data='integer' qt='2' separator='x'/>", {"640x480", "1 x -2"}, {"640", "1x2x3"});
    const auto entry = typed("<number data='integer'/>", {"-12"}).at(0);
    EXPECT_EQ(entry.type, ValueType::integer);
    EXPECT_EQ(entry.numbers, Doubles{-12});
}

TEST(Values, RealsAndCoordinates) {
    expect_type("<number data='fixedpoint' point='2'/>", {"1.50", "-.25", "3"}, {"1.505", "NaN"});
    expect_type("<number data='double'/>", {"1.50", "1E+05", "-0.0", "5.", "0.30000000000000004", "1e-40"},
                {"INF", "1e300"});
    expect_type("<number data='coordinates' point='1'/>", {"10,20 11.5,19 -3,0", "1 2 3"}, {"1.25 2"});
    EXPECT_EQ(typed("<number data='coordinates' point='1'/>", {"10,20 11.5,19"}).at(0).numbers,
              (Doubles{10, 20, 11.5, 19}));
    EXPECT_EQ(typed("<number data='double' qt='2'/>", {"0.30000000000000004 1e-40"}).at(0).numbers,
              (Doubles{0.1 + 0.2, 1e-40}));
}

TEST(Values, CoordinatesCostTheirDifferences) {
    std::string track;
    for (int i = 0; i < 500; ++i) track += std::to_string(700000 + 3 * i) + " " + std::to_string(900000 - i % 2) + " ";
    const auto size = [&](const char* data) {
        return coded(document_of({track}), sheet_for(std::string("<number qt='implied' data='") + data + "'/>")).size();
    };
    EXPECT_LT(size("coordinates") * 8, size("integer"));
}

TEST(Values, BitWidthsBoundTheSkipLayout) {
    const std::string type = "<number data='integer' bit='4'/>";
    const auto entries = typed(type, {"-8", "7", "8"}, Layout::skip);
    EXPECT_EQ(entries.at(0).numbers, Doubles{-8});
    EXPECT_EQ(entries.at(1).numbers, Doubles{7});
    EXPECT_EQ(entries.at(2).text, "8");
    expect_round_trip(document_of({"-8", "7", "8", "-9"}), sheet_for(type));
}

TEST(Values, HuffmanTableIdsKeepStatisticsApart) {
    std::mt19937 random(1);
    std::string xml = "<r>";
    for (int i = 0; i < 4000; ++i) {
        xml += std::string("<e x='") + "ab"[random() % 2] + "' y='" + "cd"[random() % 2] + "'/>";
    }
    const auto bytes = [&](const std::string& id) {
        const auto sheet =
            sheet_of("",
                     "<element name='e'><attlist><attr name='x'><value><choice of='a b c d'/></value></attr>"
                     "<attr name='y'><value><choice of='a b c d'" +
                         id + "/></value></attr></attlist></element>");
        return part_size(coded(xml + "</r>", sheet), "numbers", sheet);
    };
    EXPECT_EQ(bytes(""), 2000U);
    EXPECT_EQ(bytes(" huffman='y'"), 1000U);
}

TEST(Values, ChoicesAndDigitsNeedNoText) {
    for (const auto& [type, values] : std::initializer_list<std::pair<const char*, Texts>>{
             {"<choice bit='3' of='alpha'><list code='101'>two words</list></choice>", {"alpha", "two words"}},
             {"<choice of='red green' qt='implied' separator=', '/>", {"red, green, red", "green"}},
             {"<number data='bcd' qt='implied' separator='-'/>", {"03-0012-3456", "0", ""}},
             {"<number data='bcd' bit='16'/>", {"0042"}},
         }) {
        const auto sheet = sheet_for(type);
        EXPECT_EQ(part_size(coded(document_of(values), sheet), "text", sheet), 0U) << type;
        Texts more = values;
        more.insert(more.end(), {"other", "042", "red,green", " alpha"});
        expect_round_trip(document_of(more), sheet);
    }
}

TEST(Values, StringsInNamedEncodings) {
    const Texts values{"港の案内", "abc", "Привет 🌊", "¥~\\", "", "港の案内"};
    for (const char* type : {"<char encoding='shift_jis'/>", "<char encoding='KOI8-R'/>", "<char encoding='UTF-8'/>",
                             "<char length='3'/>", "<char encoding='EUC-JP' length='8'/>"}) {
        expect_round_trip(document_of(values), sheet_for(type));
    }
    std::mt19937 random(9);
    std::string text;
    for (int i = 0; i < 2000; ++i) text += "&#" + std::to_string(0x430 + random() % 32) + ";";
    const auto size = [&](const char* type) { return coded(document_of({text}), sheet_for(type)).size(); };
    EXPECT_LT(size("<char encoding='KOI8-R'/>"), size("<char encoding='UTF-8'/>"));
}

// Byte 5C of Shift_JIS is a yen sign to some systems and a backslash to others.
TEST(Values, CharactersThatSystemsDisagreeOnStayOutOfNamedEncodings) {
    xeus::Charsets charsets;
    EXPECT_EQ(charsets.encode("Shift_JIS", "日本"), "\x93\xFA\x96\x7B");
    EXPECT_EQ(charsets.encode("Big5", "中文"), "\xA4\xA4\xA4\xE5");
    for (const auto& [charset, text] :
         {std::pair{"Shift_JIS", "¥100"}, {"EUC-JP", "1〜2"}, {"GBK", "€"}, {"Big5", "‧"}}) {
        EXPECT_EQ(charsets.encode(charset, text), std::nullopt) << charset;
        expect_round_trip(document_of({text}), sheet_for(std::string("<char encoding='") + charset + "'/>"));
    }
}

TEST(Values, AShortTextIsNoLargerForItsAlphabet) {
    std::mt19937 random(8);
    std::string text;
    for (int i = 0; i < 2000; ++i) text += "&#" + std::to_string(0x430 + random() % 32) + ";";
    // Five bits a letter, and some for the tables.
    EXPECT_LT(coded(document_of({text}), sheet_for("<char/>")).size(), 2000 * 5 / 8 + 100);
}

TEST(Values, AutomaticEncodingFitsTheScript) {
    std::mt19937 random(2);
    for (const unsigned letters : {32U, 128U, 129U, 3000U}) {
        std::string text = "&#x1F30A;é";
        for (int i = 0; i < 12000; ++i) text += "&#" + std::to_string(0x4E00 + random() % letters) + ";";
        expect_round_trip(document_of({text}), sheet_for("<char/>"));
        EXPECT_LT(coded(document_of({text}), sheet_for("<char/>")).size(),
                  coded(document_of({text}), sheet_for("<char encoding='UTF-8'/>")).size())
            << letters;
    }
}

TEST(Values, LengthsAndColours) {
    expect_type("<length/>", {"12", "1.50px", "-.5em", "100%", "1e2mm", "3 pt", "2ex"}, {"auto", "1 2", "12PX", ""});
    const auto length = typed("<length/>", {"2.5cm"}).at(0);
    EXPECT_EQ(length.numbers, Doubles{2.5});
    EXPECT_EQ(length.text, "cm");
    expect_type("<colour/>", {"#f80", "#F80", "#0a1b2c", "#0A1B2C", "rgb(1,20,255)", "rgb(1, 20, 255)", "#f80"},
                {"none", "#Ff0", "#12", "#", "rgb(", "rgb(1,2,256)", "rgb(01,2,3)", "url(#a)"});
    EXPECT_EQ(typed("<colour/>", {"#f80"}).at(0).numbers, (Doubles{255, 136, 0}));
}

TEST(Values, TransformsArriveAsOneMatrix) {
    expect_type("<transform/>",
                {"matrix(1 0 0 1.00437 0-.3)", "translate(-32)scale(.5)", " rotate( 9, 1,2 ) , skewX(3) skewY(4)", ""},
                {"scale()", "rotate(1 2)", "translate (1)", "scale(1", "spin(1)", "1"});
    EXPECT_EQ(typed("<transform/>", {"translate(10,20) scale(2,3) translate(1)"}).at(0).numbers,
              (Doubles{2, 0, 0, 3, 12, 20}));
    const Doubles turned = typed("<transform/>", {"rotate(90 1 2)"}).at(0).numbers;
    const Doubles expected{0, 1, -1, 0, 3, 1};
    for (std::size_t i = 0; i < 6; ++i) EXPECT_NEAR(turned.at(i), expected[i], 1e-12);
}

TEST(Values, DatesOfEveryLayoutGiveTheSameInstant) {
    const Texts same{"2026-03-02T08:30:00+01:00",
                     "2026-03-02T07:30Z",
                     "2026-03-02T08:30:00+0100",
                     "20260302083000 +0100",
                     "202603020730",
                     "Mon, 02 Mar 2026 07:30:00 GMT\t",
                     "2 Mar 2026 02:30 EST",
                     "2026-03-02T07:30:00.000Z"};
    expect_type(
        "<date/>", same,
        {"Tue, 02 Mar 2026 07:30:00 GMT", "2026-02-30", "02 Mar 26 07:30 GMT", "yesterday", "2026-03-02T07:30:00.25Z",
         "20260302083000 BST", "0001-01-01", "9999-12-31T23:59:59Z", "Mon, 02 M", ""});
    for (const auto& entry : typed("<date/>", same)) {
        const Numbers numbers{entry.numbers, {}};
        TypedValue value;
        ASSERT_TRUE(convert({{}, entry.type, &numbers}, value));
        EXPECT_EQ(Time(value.integer), parse_time(same[0]));
    }
}

TEST(Values, PathsAndPoints) {
    expect_type("<path/>",
                {"M0 0h640v480H0z", "m1.5.5-.5-1a1 1 0 01.5.5z m 1,2 3,4 Z ", "",
                 "M 1.0000000,20.000000 L 305.25952,7.5000000", "M1 2 3 4L1 2zM1e-30 99999999999999999"},
                {"M1", "M1 2z3", "M1 2 X", "a1 1 0 2 0 1 1", "1 2", "M1e99 0"});
    const auto path = typed("<path/>", {"m1 2 3 4H.5z"}).at(0);
    EXPECT_EQ(path.type, ValueType::path);
    EXPECT_EQ(path.text, "mlHz");
    EXPECT_EQ(path.numbers, (Doubles{1, 2, 3, 4, 0.5}));
    expect_type("<points/>", {"0,0 12,0 12,6.5 0,0 ", "1-2"}, {"1,2,3", "M1 2"});
    EXPECT_EQ(typed("<points/>", {"1,2 3.5,-4"}).at(0).numbers, (Doubles{1, 2, 3.5, -4}));
}

TEST(Values, RandomPathsKeepTheirSpellingAndAgreeWithTheParser) {
    std::mt19937 random(3);
    Texts paths;
    for (int i = 0; i < 1500; ++i)
        paths.push_back(i % 5 == 4 ? paths[random() % paths.size()] + "z" : random_path(random));
    const std::string xml = document_of(paths);
    expect_round_trip(xml, sheet_for("<path/>"));
    const Tree tree = parse_xml(xml);
    NodeId element = tree[tree.root()].first_child;
    for (const auto& entry : typed("<path/>", paths)) {
        const std::string_view text = tree.value(tree[element].first_attribute);
        TypedValue parsed;
        ASSERT_TRUE(convert({text, ValueType::path}, parsed)) << text;
        ASSERT_TRUE(entry.has_numbers) << text;
        ASSERT_EQ(entry.numbers, parsed.numbers) << text;
        ASSERT_EQ(entry.text, parsed.commands) << text;
        element = tree[element].next;
    }
}

TEST(Values, ASharedBorderIsPaidForOnce) {
    const std::string map = sample_map(20, 200);
    expect_round_trip(map);
    // 21 borders of 200 points, each of them one of 401 by 150.
    EXPECT_LT(coded(map).size(), 21 * 200 * 16 / 8 * 115 / 100);
}

TEST(Values, AnyTextSurvivesAnyType) {
    std::mt19937 random(4);
    for (const char* type :
         {"<number data='unsigned' bit='64'/>", "<number data='integer' qt='implied' bit='9'/>",
          "<number data='fixedpoint' point='16'/>", "<number data='double' qt='implied' separator='.'/>",
          "<number data='bcd' qt='implied'/>", "<number data='coordinates' separator='-'/>", "<path/>", "<points/>",
          "<transform/>", "<colour/>", "<length/>", "<date/>"}) {
        Tree tree = parse_xml("<r/>");
        for (int i = 0; i < 400; ++i) {
            const NodeId element = tree.add(tree.root(), NodeKind::element, tree.intern("", "", "e"), "");
            tree.add(element, NodeKind::attribute, tree.intern("", "", "v"), random_value(random));
            tree.add(element, NodeKind::text, 0, random_value(random));
        }
        SCOPED_TRACE(type);
        expect_round_trip(to_xml(tree), sheet_for(type));
    }
}

}  // namespace
}  // namespace bimxml::test
