#include "elements/pipeline.hpp"

namespace bimxml::test {
namespace {

class Rtp : public testing::TestWithParam<std::string> {
protected:
    std::string payloader() const { return " ! bimpack ! rtp" + GetParam() + "pay "; }
    std::string depayloader() const { return " ! rtp" + GetParam() + "depay ! bimunpack "; }
};

TEST_P(Rtp, ReturnsEachDocumentWithItsTime) {
    Documents sent = example_feed(30);
    sent[7].xml = large_document(300'000);
    sent[29].time = 5 * second;
    expect_documents(encode("bimenc" + schema_property() + payloader() + depayloader() + "! bimdec", sent), sent);
    expect_documents(encode("xeusenc" + payloader() + depayloader() + "! xeusdec", sent), sent);
}

TEST_P(Rtp, ALateReceiverThatLosesPacketsRecoversAtTheNextKeyUnit) {
    Documents sent = example_feed(70);
    sent[44].xml = large_document(5000);
    Pipeline sender(xml_source + "bimenc key-interval=10 schema-interval=30" + schema_property() + payloader() +
                    (GetParam() == "gst" ? "config-interval=1" : "") + " ! identity name=got ! fakesink");
    Record& record = sender.feed(sent).end().run();

    // The receiver misses everything before unit 13, unit 33, and the middle of unit 44.
    Documents packets;
    int parts_of_44 = 0;
    for (const Sample& packet : record.samples["got"]) {
        const std::size_t unit = packet.time / (40 * ms);
        if (unit >= 13 && unit != 33 && !(unit == 44 && ++parts_of_44 == 2)) packets.push_back({packet.bytes});
    }
    ASSERT_GE(parts_of_44, 3);

    Pipeline receiver("udpsrc name=udp address=127.0.0.1 port=0 reuse=false buffer-size=1000000" + depayloader() +
                      "! bimdec" + sink);
    g_object_set(receiver["udp"], "caps", gst::CapsPtr(gst_caps_from_string(record.caps["got"].c_str())).get(),
                 nullptr);
    receiver.play();
    gint port = 0;
    g_object_get(receiver["udp"], "port", &port, nullptr);
    Pipeline("appsrc name=in ! udpsink sync=false bind-address=127.0.0.1 host=127.0.0.1 port=" + std::to_string(port))
        .feed(packets)
        .end()
        .run();

    ASSERT_TRUE(receiver.wait([&](Record& so_far) {
        return !so_far.samples["got"].empty() &&
               trace_of(so_far.samples["got"].back().bytes) == trace_of(sent.back().xml);
    }));
    gst_element_send_event(receiver.top(), gst_event_new_eos());
    Record& received = receiver.finish();
    EXPECT_EQ(received.errors, Strings());
    EXPECT_FALSE(received.warnings.empty());

    // What a receiver can have: every unit from a key unit on, once the schema has come, until the next loss.
    const std::vector<Sample> units = encode("bimenc key-interval=10 schema-interval=30" + schema_property(), sent);
    Strings expected;
    bool has_schema = false;
    bool in_step = false;
    for (std::size_t i = 13; i < sent.size(); ++i) {
        has_schema = has_schema || (i >= 30 && units[i].key);
        in_step = i != 33 && i != 44 && has_schema && (in_step || units[i].key);
        if (in_step) expected.push_back(trace_of(sent[i].xml));
    }
    Strings got;
    for (const Sample& sample : received.samples["got"]) got.push_back(trace_of(sample.bytes));
    EXPECT_GE(expected.size(), 20U);
    EXPECT_TRUE(got == expected) << got.size() << " documents instead of " << expected.size();
}

INSTANTIATE_TEST_SUITE_P(Payloaders, Rtp, testing::Values("klv", "gst"), [](const auto& info) { return info.param; });

}  // namespace
}  // namespace bimxml::test
