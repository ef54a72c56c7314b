// Documents a second through bimenc ! bimdec. With a corpus FOLDER, the ONVIF feed has ONVIF's schema.
#include <benchmark/benchmark.h>

#include <cmath>
#include <filesystem>
#include <random>

#include "base/handles.hpp"

namespace bimxml::gst {
namespace {

std::string onvif_object(int id, double x, double y, double likelihood) {
    return Owned<gchar>(g_strdup_printf(
                            "      <tt:Object ObjectId=\"%d\">\n"
                            "        <tt:Appearance>\n"
                            "          <tt:Shape>\n"
                            "            <tt:BoundingBox left=\"%.1f\" top=\"%.1f\" right=\"%.1f\" bottom=\"%.1f\"/>\n"
                            "            <tt:CenterOfGravity x=\"%.1f\" y=\"%.1f\"/>\n"
                            "          </tt:Shape>\n"
                            "          <tt:Class>\n"
                            "            <tt:Type Likelihood=\"%.2f\">%s</tt:Type>\n"
                            "          </tt:Class>\n"
                            "        </tt:Appearance>\n"
                            "      </tt:Object>\n",
                            id, x - 40, y - 90, x + 40, y + 90, x, y, likelihood, id % 3 == 0 ? "Vehicle" : "Human"))
        .get();
}

// Six or seven objects that wander, come and go: about 2,800 bytes a document.
std::vector<std::string> onvif_feed() {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> jitter(-1, 1);
    std::vector<std::string> feed;
    for (int frame = 0; frame < 1000; ++frame) {
        const Owned<gchar> time(g_strdup_printf("2025-06-01T12:00:%02d.%03dZ", frame / 25, frame % 25 * 40));
        std::string xml =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<tt:MetadataStream xmlns:tt=\"http://www.onvif.org/ver10/schema\">\n  <tt:VideoAnalytics>\n";
        xml.append("    <tt:Frame UtcTime=\"").append(time.get()).append("\">\n");
        for (int id = frame / 30; id < (frame + 15) / 30 + 6; ++id) {
            xml +=
                onvif_object(id, 960 + 700 * std::sin(id + frame / 300.0) + jitter(random),
                             540 + 300 * std::cos(3 * id + frame / 400.0) + jitter(random), 0.8 + jitter(random) / 100);
        }
        feed.push_back(xml + "    </tt:Frame>\n  </tt:VideoAnalytics>\n</tt:MetadataStream>\n");
    }
    return feed;
}

void encode_and_decode(benchmark::State& state, const std::string& settings) {
    const std::string description = "bimenc name=in " + settings + " ! bimdec ! fakesink name=out async=false";
    const Owned<GstElement> pipeline(GST_ELEMENT(gst_object_ref_sink(gst_parse_launch(description.c_str(), nullptr))));
    const auto sink_of = [&pipeline](const char* name) {
        const Owned<GstElement> element(gst_bin_get_by_name(GST_BIN(pipeline.get()), name));
        return Owned<GstPad>(gst_element_get_static_pad(element.get(), "sink"));
    };
    std::int64_t received = 0;
    const auto count = [](GstPad*, GstPadProbeInfo*, gpointer counter) {
        ++*static_cast<std::int64_t*>(counter);
        return GST_PAD_PROBE_OK;
    };
    gst_pad_add_probe(sink_of("out").get(), GST_PAD_PROBE_TYPE_BUFFER, count, &received, nullptr);
    gst_element_set_state(pipeline.get(), GST_STATE_PLAYING);
    const Owned<GstPad> in = sink_of("in");
    GstSegment segment;
    gst_segment_init(&segment, GST_FORMAT_TIME);
    gst_pad_send_event(in.get(), gst_event_new_stream_start("feed"));
    gst_pad_send_event(in.get(), gst_event_new_segment(&segment));

    const std::vector<std::string> feed = onvif_feed();
    std::int64_t sent = 0;
    std::int64_t bytes = 0;
    for (auto _ : state) {
        const std::string& xml = feed[sent % feed.size()];
        const Stamp stamp{static_cast<GstClockTime>(sent) * 40 * GST_MSECOND, 40 * GST_MSECOND};
        gst_pad_chain(in.get(), make_buffer(as_bytes(xml), stamp).release());
        bytes += static_cast<std::int64_t>(xml.size());
        if (++sent != received) {
            state.SkipWithError("a document was held back or lost");
            break;
        }
    }
    state.SetItemsProcessed(sent);
    state.SetBytesProcessed(bytes);
    gst_element_set_state(pipeline.get(), GST_STATE_NULL);
}

}  // namespace
}  // namespace bimxml::gst

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    g_setenv("GST_PLUGIN_PATH", BIMXML_BUILD_DIR "/plugins/gstreamer", TRUE);
    gst_init(nullptr, nullptr);
    benchmark::RegisterBenchmark("bimenc!bimdec/onvif/no-schema", bimxml::gst::encode_and_decode, "");
    const std::string folder = argc > 1 ? std::string(argv[1]) + "/onvif/schema/" : "";
    if (!folder.empty() && std::filesystem::exists(folder)) {
        benchmark::RegisterBenchmark(
            "bimenc!bimdec/onvif/schema", bimxml::gst::encode_and_decode,
            "schema=\"" + folder + "ver10/schema/metadatastream.xsd\" catalog=\"" + folder + "catalog.xml\"");
    }
    benchmark::RunSpecifiedBenchmarks();
}
