#include "bits/file.hpp"
#include "elements/carriers.hpp"

namespace bimxml::test {
namespace {

GstElement* make_sink(const char* name) {
    return gst_element_factory_make_full("fakesink", "name", name, "sync", FALSE, nullptr);
}

std::string uri_of(const std::filesystem::path& file) {
    return gst::Owned<gchar>(g_filename_to_uri(file.c_str(), nullptr, nullptr)).get();
}

// Gives each pad of the element "d" a sink named after its kind of stream.
void sink_every_pad(Pipeline& pipeline) {
    const auto on_pad = +[](GstElement*, GstPad* pad, Pipeline* owner) {
        if (!GST_PAD_IS_SRC(pad)) return;
        const gst::CapsPtr caps(gst_pad_get_current_caps(pad));
        std::string kind = caps ? gst_structure_get_name(gst_caps_get_structure(caps.get(), 0)) : GST_PAD_NAME(pad);
        GstElement* element = make_sink(("got_" + kind.substr(0, kind.find_first_of("/_"))).c_str());
        g_object_set(element, "async", FALSE, nullptr);
        gst_bin_add(GST_BIN(owner->top()), element);
        owner->watch(element);
        gst_element_sync_state_with_parent(element);
        gst_pad_link(pad, GST_PAD(element->sinkpads->data));
    };
    g_signal_connect(pipeline["d"], "pad-added", G_CALLBACK(on_pad), &pipeline);
}

class Players : public testing::TestWithParam<Carrier> {
protected:
    void write(const std::string& encoder) {
        Pipeline(GetParam().writer(xml_source + encoder, file, 1)).feed(example_feed(20)).end().run();
    }

    static void expect_text(Record& record) {
        const std::vector<Sample>& text = record.samples["got_text"];
        ASSERT_EQ(text.size(), 20U);
        EXPECT_EQ(text[0].bytes, "car \xC2\xB7 parked \xC2\xB7 person");
        EXPECT_EQ(text[0].duration, 40 * ms);
        EXPECT_EQ(record.caps["got_text"], "text/x-raw, format=(string)utf8");
    }

    // Plays the file, and gives the record of the frames, with the text on them unless it has its own sink.
    std::unique_ptr<Pipeline> play(bool with_text_sink, const std::string& settings) {
        auto pipeline = std::make_unique<Pipeline>("playbin uri=" + uri_of(file) + settings);
        for (const std::string kind : {"video", "text"}) {
            if (kind == "text" && !with_text_sink) continue;
            GstElement* element = make_sink(("got_" + kind).c_str());
            if (kind == "video") g_object_set(element, "sync", TRUE, nullptr);
            pipeline->watch(element);
            g_object_set(pipeline->top(), (kind + "-sink").c_str(), element, nullptr);
        }
        // With a volume of its own, because playsink leaks the one that it would add.
        g_object_set(pipeline->top(), "audio-sink", gst_parse_bin_from_description("volume ! fakesink", TRUE, nullptr),
                     nullptr);
        return pipeline;
    }

    // On a busy machine, playbin3 of GStreamer 1.22 now and then hangs while it plugs its streams in, with stock
    // subtitles and without any too. So it runs in a process of its own, which gets another try if it has to be killed.
    std::string frames_from_playbin3(const std::string& settings) {
        const std::filesystem::path frames = folder / "frames";
        const std::string command =
            "timeout -s KILL 15 gst-launch-1.0 -q playbin3 uri=" + uri_of(file) + " " + settings +
            " audio-sink='volume ! fakesink' video-sink='filesink sync=true location=" + frames.string() +
            "'; echo status $?";
        std::string output = shell(command).output;
        for (int tries = 1; tries < 5 && contains(output, "status 137"); ++tries) output = shell(command).output;
        EXPECT_TRUE(contains(output, "status 0")) << output;
        return read_file(frames);
    }

    TempDir folder;
    std::filesystem::path file = folder / "a";
};

TEST_P(Players, DecodebinFindsTheTrack) {
    for (const std::string& encoder : {"bimenc" + schema_property(), std::string("xeusenc")}) {
        write(encoder);
        for (const std::string decodebin : {"decodebin", "decodebin3"}) {
            SCOPED_TRACE(decodebin + " " + encoder);
            Pipeline pipeline("filesrc location=" + quote(file) + " ! " + decodebin + " name=d");
            sink_every_pad(pipeline);
            expect_text(pipeline.run());
        }
    }
}

TEST_P(Players, PlaybinGivesTextAndDrawsItOnTheVideo) {
    write("bimenc" + schema_property());
    expect_text(play(true, " flags=video+audio+text")->run());
    const std::vector<Sample> bare = play(false, " flags=video+audio")->run().samples["got_video"];
    const std::vector<Sample> shown = play(false, " flags=video+audio+text")->run().samples["got_video"];
    ASSERT_EQ(shown.size(), bare.size());
    EXPECT_FALSE(
        std::equal(bare.begin(), bare.end(), shown.begin(), [](auto& a, auto& b) { return a.bytes == b.bytes; }));
}

TEST_P(Players, Playbin3GivesTextAndDrawsItOnTheVideo) {
    write("bimenc" + schema_property());
    const std::string bare = frames_from_playbin3("flags=video+audio");
    const std::string shown = frames_from_playbin3("flags=video+audio+text");
    EXPECT_EQ(shown.size(), bare.size());
    EXPECT_TRUE(shown != bare);
    frames_from_playbin3("flags=video+audio+text text-sink='filesink location=" + (folder / "text").string() + "'");
    const std::string text = read_file(folder / "text");
    std::size_t digests = 0;
    for (std::size_t at = 0; (at = text.find("car \xC2\xB7 parked \xC2\xB7 person", at)) != std::string::npos; ++at)
        ++digests;
    EXPECT_EQ(digests, 20U) << text;
}

TEST_P(Players, DiscovererListsTheTrack) {
    write("bimenc" + schema_property());
    const Outcome outcome = shell("gst-discoverer-1.0 -t 90 " + quote(file));
    EXPECT_TRUE(contains(outcome.output, "subtitles #") && !contains(outcome.output, "Missing")) << outcome.output;
}

TEST_P(Players, OtherPeoplesTracksAreLeftAlone) {
    const bool klv = GetParam().is_ts();
    const std::string caps = klv ? "meta/x-klv,parsed=true" : "application/x-usf";
    const std::string payload =
        klv ? "\x06\x0E\x2B\x34\x02\x0B\x01\x01\x0E\x01\x03\x01\x01\x01\x01\x01\x01x" : "<text>x</text>";
    Pipeline(GetParam().muxer + " name=m ! filesink location=" + quote(file) + tiny_video(10) + h264 +
             "! queue ! m. appsrc name=in format=time caps=" + caps + " ! queue ! m." +
             (klv ? "sink_300" : "subtitle_0"))
        .feed({{payload, 0, 40 * ms}, {payload, 80 * ms, 40 * ms}})
        .end()
        .run();
    const std::string without_us = "GST_PLUGIN_FEATURE_RANK=bimunpack:0,bimparse:0,bimdec:0,xeusdec:0 ";
    const std::string discover = "gst-discoverer-1.0 -t 90 " + quote(file);
    EXPECT_EQ(shell(discover).output, shell(without_us + discover).output);

    const gst::Owned<GstPluginFeature> unwrapper(gst_registry_lookup_feature(gst_registry_get(), "bimunpack"));
    const auto outcome_of = [&](const std::string& autoplugger, guint rank) {
        gst_plugin_feature_set_rank(unwrapper.get(), rank);
        Pipeline pipeline("filesrc location=" + quote(file) + " ! " + autoplugger + " name=d");
        sink_every_pad(pipeline);
        Record& record = pipeline.finish();
        return std::tuple(record.caps, record.errors.size(), record.warnings.size(),
                          record.named("missing-plugin").size());
    };
    for (const std::string autoplugger : {"parsebin", "decodebin", "decodebin3"}) {
        const auto without = outcome_of(autoplugger, GST_RANK_NONE);
        EXPECT_EQ(outcome_of(autoplugger, GST_RANK_PRIMARY + 1), without) << autoplugger;
    }
}

INSTANTIATE_TEST_SUITE_P(Containers, Players, testing::Values(ts, matroska), testing::PrintToStringParamName());

TEST(Inspect, ExplainsEveryElementAndProperty) {
    const std::string manual = read_file(source_file("docs/elements.md"));
    GList* features = gst_registry_get_feature_list_by_plugin(gst_registry_get(), "bimxml");
    EXPECT_EQ(g_list_length(features), 13U);
    for (GList* each = features; each != nullptr; each = each->next) {
        if (!GST_IS_ELEMENT_FACTORY(each->data)) continue;
        const std::string name = GST_OBJECT_NAME(each->data);
        const Outcome outcome = shell("gst-inspect-1.0 " + name);
        EXPECT_EQ(outcome.status, 0) << outcome.output;
        const gst::Owned<GstElement> element(gst_element_factory_make(name.c_str(), nullptr));
        guint count = 0;
        GParamSpec** specs = g_object_class_list_properties(G_OBJECT_GET_CLASS(element.get()), &count);
        for (GParamSpec* spec : std::span(specs, count)) {
            if (spec->owner_type != G_OBJECT_TYPE(element.get())) continue;
            const std::string blurb = g_param_spec_get_blurb(spec);
            EXPECT_TRUE(blurb.size() > 15 && contains(outcome.output, blurb)) << name << " " << spec->name;
            EXPECT_TRUE(contains(manual, std::string("`") + spec->name + "`")) << name << " " << spec->name;
        }
        g_free(specs);
    }
    gst_plugin_feature_list_free(features);
}

}  // namespace
}  // namespace bimxml::test
