#include <gst/video/video.h>

#include "elements/carriers.hpp"

namespace bimxml::test {
namespace {

std::string black_video(int frames) {
    return " videotestsrc pattern=black num-buffers=" + std::to_string(frames) +
           " ! video/x-raw,format=GRAY8,width=200,height=100,framerate=25/1 ";
}

std::string onvif(const std::string& frames) {
    return "<tt:MetadataStream xmlns:tt='http://www.onvif.org/ver10/schema'><tt:VideoAnalytics>" + frames +
           "</tt:VideoAnalytics></tt:MetadataStream>";
}

std::string object(const std::string& edges, const std::string& more = "") {
    return "<tt:Object ObjectId='12'><tt:Appearance><tt:Shape><tt:BoundingBox " + edges + "/></tt:Shape>" + more +
           "</tt:Appearance></tt:Object>";
}

// Lists the regions of each frame that reaches "got", as "label#id x,y wxh".
class Regions {
public:
    explicit Regions(Pipeline& pipeline) {
        const auto on_frame = [](GstPad*, GstPadProbeInfo* info, gpointer self) {
            static_cast<Regions*>(self)->note(GST_PAD_PROBE_INFO_BUFFER(info));
            return GST_PAD_PROBE_OK;
        };
        gst_pad_add_probe(GST_PAD(pipeline["got"]->sinkpads->data), GST_PAD_PROBE_TYPE_BUFFER, on_frame, this, nullptr);
    }

    Strings frames;

private:
    void note(GstBuffer* frame) {
        std::string& text = frames.emplace_back();
        gpointer state = nullptr;
        while (GstMeta* meta =
                   gst_buffer_iterate_meta_filtered(frame, &state, GST_VIDEO_REGION_OF_INTEREST_META_API_TYPE)) {
            const auto* region = reinterpret_cast<GstVideoRegionOfInterestMeta*>(meta);
            text += gst::Owned<gchar>(g_strdup_printf("%s#%d %u,%u %ux%u;", g_quark_to_string(region->roi_type),
                                                      region->id, region->x, region->y, region->w, region->h))
                        .get();
        }
    }
};

const std::string example_paths =
    " object-path=//Object left-path=Box/@x top-path=Box/@y width-path=Box/@width height-path=Box/@height"
    " label-path=Label id-path=@id ";

TEST(BimOverlay, DrawsOnvifObjectsOnTheFramesOfTheirTime) {
    const std::string in_pixels =
        "<tt:Frame><tt:Transformation><tt:Translate x='-1' y='1'/><tt:Scale x='0.005' y='-0.01'/></tt:Transformation>" +
        object("left='40' top='60' right='140' bottom='160'",
               "<tt:Class><tt:Type Likelihood='0.2'>Animal</tt:Type><tt:Type "
               "Likelihood='0.7'>Human</tt:Type></tt:Class>") +
        "</tt:Frame>";
    const std::string normalised = "<tt:Frame>" + object("left='0' top='0.5' right='3' bottom='-0.5'") + "</tt:Frame>";
    Pipeline pipeline(black_video(7) + "! bimoverlay name=o hold=100000000" + sink + xml_source + "o.meta");
    const Regions regions(pipeline);
    pipeline.feed({{onvif(in_pixels), 40 * ms}, {onvif(""), 80 * ms}, {onvif(normalised), 110 * ms}});
    const std::vector<Sample> frames = pipeline.end().run().samples["got"];
    const std::string human = "Human#12 20,30 50x50;";
    const std::string clipped = "object#12 100,25 100x50;";
    EXPECT_EQ(regions.frames, (Strings{"", human, human, clipped, clipped, clipped, ""}));

    const auto is_lit = [&](std::size_t frame, int x, int y) {
        return std::uint8_t(frames.at(frame).bytes.at(y * 200 + x)) > 80;
    };
    EXPECT_TRUE(is_lit(1, 20, 50) && is_lit(1, 69, 50) && is_lit(1, 40, 79) && is_lit(1, 20, 19));
    EXPECT_FALSE(is_lit(0, 20, 50) || is_lit(1, 40, 50) || is_lit(1, 70, 50) || is_lit(1, 22, 20));
}

TEST(BimOverlay, SpreadsTheFramesOfOneDocumentOverTime) {
    const std::string frames = "<tt:Frame UtcTime='2025-01-01T00:00:00Z'>" +
                               object("left='-1' top='1' right='0' bottom='0'") +
                               "</tt:Frame><tt:Frame UtcTime='2025-01-01T00:00:00.08Z'/>";
    Pipeline pipeline(black_video(3) + "! bimoverlay name=o" + sink + xml_source + "bimenc ! o.meta");
    const Regions regions(pipeline);
    pipeline.feed({{onvif(frames), 0}}).end().run();
    EXPECT_EQ(regions.frames, (Strings{"object#12 0,0 100x50;", "object#12 0,0 100x50;", ""}));
}

TEST(BimOverlay, TakesPathsForOtherVocabularies) {
    Pipeline pipeline(black_video(1) + "! bimoverlay name=o draw=false picture-width=1000 picture-height=500" +
                      example_paths + sink + xml_source + "o.meta");
    const Regions regions(pipeline);
    const std::string frame = pipeline.feed(example_feed(1)).end().run().samples["got"].at(0).bytes;
    EXPECT_EQ(regions.frames, Strings{"car#1 94,18 30x14;person#2 6,34 9x24;"});
    EXPECT_EQ(frame.find_first_not_of(frame[0]), std::string::npos);
    EXPECT_TRUE(
        contains(Pipeline(black_video(1) + "! bimoverlay object-path=//a" + sink).finish().errors.at(0), "left-path"));
}

TEST(BimOverlay, PassesVideoWhileMetadataIsAbsent) {
    for (const std::string& meta : {std::string(), xml_source + "o.meta"}) {
        Pipeline pipeline(black_video(30) + "! bimoverlay name=o timeout=100000000" + sink + meta);
        EXPECT_EQ(pipeline.run().samples["got"].size(), 30U);
    }
}

TEST(BimOverlay, AddsItsLatencyWhenLiveAndWaitsNoLonger) {
    Pipeline pipeline(
        "videotestsrc is-live=true ! video/x-raw,width=16,height=16,framerate=25/1"
        " ! bimoverlay name=o latency=30000000 timeout=0" +
        sink + "appsrc is-live=true min-latency=100000000 format=time caps=application/xml ! o.meta");
    ASSERT_TRUE(pipeline.play().wait([](Record& record) { return record.samples["got"].size() >= 3; }));
    const gst::QueryPtr query(gst_query_new_latency());
    ASSERT_TRUE(gst_pad_peer_query(GST_PAD(pipeline["got"]->sinkpads->data), query.get()));
    GstClockTime latency = 0;
    gst_query_parse_latency(query.get(), nullptr, &latency, nullptr);
    EXPECT_EQ(latency, 130 * ms);
}

TEST(BimOverlay, StaysInStepWithADemuxerAcrossASeek) {
    const TempDir folder;
    Documents sent;
    for (int i = 0; i < 50; ++i) {
        sent.push_back(
            {"<Object id='" + std::to_string(i) + "'><Box x='1' y='1' width='9' height='9'/></Object>", i * 40 * ms});
    }
    for (const Carrier& carrier : {ts, matroska}) {
        SCOPED_TRACE(carrier.name);
        Pipeline(carrier.writer(xml_source + "bimenc key-interval=1", folder / "a", 2)).feed(sent).end().run();
        Pipeline pipeline("filesrc location=" + quote(folder / "a") + " ! " + carrier.demuxer +
                          " name=d d. ! h264parse ! queue ! avdec_h264 ! bimoverlay name=o timeout=0" + example_paths +
                          "! fakesink name=got d. ! bimunpack ! queue ! bimdec ! o.meta");
        const Regions regions(pipeline);
        ASSERT_TRUE(pipeline.preroll().seek(1400 * ms));
        const std::size_t count = pipeline.run().samples["got"].size();
        ASSERT_GE(count, 15U);
        EXPECT_EQ(regions.frames.front(), "object#0 1,1 9x9;");
        for (std::size_t back = 1; back <= 15; ++back) {
            EXPECT_EQ(regions.frames.end()[-back], "object#" + std::to_string(50 - back) + " 1,1 9x9;");
        }
    }
}

}  // namespace
}  // namespace bimxml::test
