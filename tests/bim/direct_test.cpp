// Direct calls tell what events tell.
#include <set>

#include "bim/shop.hpp"

namespace bimxml::test {
namespace {

using Text = DirectCalls::Text;

std::string_view view_of(Text text) { return text == nullptr ? "" : reinterpret_cast<const char*>(text); }
std::string_view view_of(Text begin, Text end) {
    return {reinterpret_cast<const char*>(begin), static_cast<std::size_t>(end - begin)};
}

// Turns both back into text.
class Both final : public DirectSink {
public:
    std::string take() { return writer_.take(); }

    void use_new_dictionary() {
        dictionary_.clear();
        ++calls.dictionary;
    }

    const DirectCalls* direct_calls() override { return &calls; }
    Text intern(std::string_view text) override {
        return reinterpret_cast<Text>(dictionary_.emplace(text).first->c_str());
    }
    void refuse_depth() override { throw Error(ErrorCode::limit, "too deep for the sink"); }

    void start_document(const DocumentInfo& info) override { writer_.start_document(info); }
    void end_document() override { writer_.end_document(); }
    void end_element(const Name& name) override { writer_.end_element(name); }
    void text(std::string_view text) override { writer_.text(text); }
    void cdata(std::string_view text) override { writer_.cdata(text); }
    void comment(std::string_view text) override { writer_.comment(text); }
    void doctype(std::string_view text) override { writer_.doctype(text); }
    void entity_reference(std::string_view name) override { writer_.entity_reference(name); }
    void processing_instruction(std::string_view target, std::string_view data) override {
        writer_.processing_instruction(target, data);
    }

    void start_element(const StartTag& tag) override {
        ++tags_as_events;
        writer_.start_element(tag);
    }

    DirectCalls calls{this, &on_start, &on_end, &on_characters, 1};
    int tags_as_events = 0;

private:
    static void start(void* user, Text local, Text prefix, Text uri, int binding_count, Text* pairs, int count, int,
                      Text* fields) {
        std::vector<Binding> bindings;
        for (; binding_count > 0; --binding_count, pairs += 2)
            bindings.push_back({view_of(pairs[0]), view_of(pairs[1])});
        std::vector<Name> names(count);
        std::vector<Attribute> attributes;
        for (Name& name : names) {
            name = {view_of(fields[0]), view_of(fields[1]), view_of(fields[2])};
            attributes.push_back({&name, {view_of(fields[3], fields[4])}});
            EXPECT_EQ(attributes.back().value.text.find('&'), std::string_view::npos);
            fields += 5;
        }
        const Name name{view_of(local), view_of(prefix), view_of(uri)};
        static_cast<Both*>(user)->writer_.start_element({&name, bindings, attributes});
    }

    static void end(void* user, Text local, Text prefix, Text uri) {
        static_cast<Both*>(user)->end_element({view_of(local), view_of(prefix), view_of(uri)});
    }

    static void characters(void* user, Text text, int size) {
        static_cast<Both*>(user)->text(view_of(text, text + size));
    }

    static constexpr DirectCalls::Start on_start = start;
    static constexpr DirectCalls::End on_end = end;
    static constexpr DirectCalls::Characters on_characters = characters;

    XmlWriter writer_;
    std::set<std::string> dictionary_;
};

TEST(Direct, GivesTheDocumentAsDictionariesAndSinksChange) {
    std::mt19937 random(1);
    Encoder encoder(with_shop_schema());
    Decoder decoder(knowing_shop_schema());
    Both sink;
    std::string xml;
    for (int i = 0; i < 300; ++i) {
        xml = i % 3 == 0 ? random_document(random) : edited(random, i % 3 == 1 ? sample_shop() : xml);
        const Bytes unit = encoder.encode_single(xml);
        if (i % 7 == 0) sink.use_new_dictionary();
        if (EventSink nobody; i % 5 == 0) decoder.decode(unit, nobody);
        decoder.decode_direct(unit, sink);
        ASSERT_EQ(trace_of(sink.take()), trace_of(xml));
    }
}

TEST(Direct, LeavesOnlyOddTagsToEvents) {
    Both sink;
    Decoder().decode_all_direct(Encoder().encode_single("<a x='1'><b y='&amp;'/>&amp;<u:c/><d u:z=''/><e/></a>"), sink);
    EXPECT_EQ(sink.tags_as_events, 3);
}

TEST(Direct, HoldsTheSinksDepth) {
    Both sink;
    sink.calls.max_depth = 2;
    Decoder decoder;
    EXPECT_EQ(decoder.decode_direct(Encoder().encode_single("<a><b/></a>"), sink), Decoded::document);
    const Bytes deeper = Encoder().encode_single("<a><b><c/></b></a>");
    EXPECT_EQ(error_of([&] { decoder.decode_direct(deeper, sink); }).cause(), "too deep for the sink");
}

}  // namespace
}  // namespace bimxml::test
