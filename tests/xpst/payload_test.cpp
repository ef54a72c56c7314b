// Payloads that no encoder writes, given to the method behind the checksum.
#include "support/random_xml.hpp"
#include "xpst/coding.hpp"
#include "xpst/cursor.hpp"
#include "xpst/settings.hpp"
#include "xpst/xpst_method.hpp"

namespace bimxml::test {
namespace {

using namespace xpst;

void decode(ByteView payload) {
    DecoderSettings settings;
    settings.limits.max_document_size = 100'000;
    DecodeRequest request;
    request.payload = payload;
    XmlWriter writer;
    make_xpst_decoder(settings)->decode(request, writer);
}

// The code of these tokens, each with "v" as its string.
Bytes payload_of(const std::vector<std::string>& tokens) {
    Knowledge knowledge({}, built_in_knowledge({}));
    Coder coder;
    write_settings(coder, {});
    const Limits limits;
    Cursor cursor(knowledge, coder, limits);
    for (const std::string& spelling : tokens) {
        const Token token = cursor.markup(spelling);
        if (cursor.has_space(token)) cursor.space(token, "");
        if (has_string(token.mark())) cursor.string(token, "v");
        cursor.step(token);
    }
    return coder.finished();
}

TEST(XpstPayload, RefusesTokensThatMakeNoDocument) {
    decode(payload_of({"X00", "<a", "@b", "#p", "\"", "/", "/"}));
    const std::vector<std::pair<std::vector<std::string>, const char*>> cases{
        {{"/"}, "no root"},
        {{"<a", "/", "<b", "/", "/"}, "two root"},
        {{"\"", "<a", "/", "/"}, "where XML allows none"},
        {{"<a", "D", "/", "/"}, "where XML allows none"},
        {{"<a", "@b", "@b", "/", "/"}, "attribute twice"},
        {{"<a", "#p", "#p", "/", "/"}, "prefix twice"},
        {{"<a", "@xmlns", "/", "/"}, "xmlns"},
        {{"<a", "\"", "@b", "/", "/"}, "outside a tag"},
        {{"<a b", "/", "/"}, "not an XML name"},
        {{"<a:b:c", "/", "/"}, "not an XML name"},
        {{"<:a", "/", "/"}, "not an XML name"},
        {{"D", "D", "<a", "/", "/"}, "where XML allows none"},
        {{"<", "/", "/"}, "no name"},
        {{"<a", "/a", "/"}, "no known kind"},
        {{"<a", "Z", "/", "/"}, "no known kind"},
        {{"X77", "<a", "/", "/"}, "declaration"},
    };
    for (const auto& each : cases) {
        const Error error = error_of([&] { decode(payload_of(each.first)); });
        EXPECT_EQ(error.code(), ErrorCode::corrupt);
        EXPECT_TRUE(says(error, each.second)) << error.what();
    }
}

TEST(XpstPayload, RefusesAnUnknownRevisionByName) {
    Coder coder;
    coder.code(true, 1024);
    coder.code_plain(5, 4);
    const Error error = error_of([&] { decode(coder.finished()); });
    EXPECT_EQ(error.code(), ErrorCode::unsupported);
    EXPECT_TRUE(says(error, "revision 5"));
}

TEST(XpstPayload, DamageEndsInAnError) {
    std::mt19937 random(5);
    int refused = 0;
    for (int i = 0; i < 300; ++i) {
        std::vector<Payload> payloads;
        make_xpst_encoder(xpst_settings())->encode(parse_xml(random_document(random)), {}, payloads);
        Bytes& bytes = payloads.at(0).bytes;
        const std::size_t at = random() % (bytes.size() / 2 + 1);
        bytes[at] ^= static_cast<std::uint8_t>(1 + random() % 255);
        if (i % 4 == 0) bytes.resize(at);
        try {
            decode(bytes);
        } catch (const Error&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, 290);
}

}  // namespace
}  // namespace bimxml::test
