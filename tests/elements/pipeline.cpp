#include "elements/pipeline.hpp"

#include <array>
#include <cstdio>
#include <random>

#include "bits/file.hpp"

namespace bimxml::test {
namespace {

constexpr std::chrono::seconds patience(60);

// Any GLib warning ends the tests, and so does anything that the leak tracer finds at the end.
class GStreamer : public testing::Environment {
public:
    void SetUp() override {
        g_setenv("GST_PLUGIN_PATH", BIMXML_BUILD_DIR "/plugins/gstreamer", TRUE);
        g_setenv("GST_REGISTRY", BIMXML_BUILD_DIR "/gstreamer-registry.bin", TRUE);
        g_setenv("GST_TRACERS", "leaks", FALSE);
        gst_init(nullptr, nullptr);
        g_unsetenv("GST_TRACERS");
        g_setenv("G_DEBUG", "fatal-warnings", TRUE);
        g_log_set_always_fatal(static_cast<GLogLevelFlags>(G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL));
    }

    void TearDown() override {
        std::fflush(stdout);
        gst_deinit();
    }
};

[[maybe_unused]] const testing::Environment* const environment = testing::AddGlobalTestEnvironment(new GStreamer);

std::string text_of(GstMessage* message) {
    GError* error = nullptr;
    (message->type == GST_MESSAGE_ERROR ? gst_message_parse_error : gst_message_parse_warning)(message, &error,
                                                                                               nullptr);
    std::string text = std::string(GST_MESSAGE_SRC_NAME(message)) + ": " + error->message;
    g_error_free(error);
    return text;
}

Sample sample_of(GstPad* pad, GstBuffer* buffer) {
    Sample sample{std::string(gst::Mapped(buffer).text()), buffer->pts, buffer->duration, no_time,
                  !gst::has_flag(buffer, GST_BUFFER_FLAG_DELTA_UNIT)};
    const gst::EventPtr event(gst_pad_get_sticky_event(pad, GST_EVENT_SEGMENT, 0));
    const GstSegment* segment = nullptr;
    gst_event_parse_segment(event.get(), &segment);
    if (segment->format == GST_FORMAT_TIME) {
        sample.stream_time = gst_segment_to_stream_time(segment, GST_FORMAT_TIME, buffer->pts);
    }
    return sample;
}

}  // namespace

std::vector<const GstStructure*> Record::named(const char* name) const {
    std::vector<const GstStructure*> found;
    for (const auto& message : messages) {
        if (gst_message_has_name(message.get(), name)) found.push_back(gst_message_get_structure(message.get()));
    }
    return found;
}

Pipeline::Pipeline(const std::string& description) {
    GError* error = nullptr;
    GstElement* made = gst_parse_launch_full(description.c_str(), nullptr, GST_PARSE_FLAG_FATAL_ERRORS, &error);
    if (made == nullptr) {
        const std::string text = error->message;
        g_error_free(error);
        throw std::runtime_error(text);
    }
    pipeline_.reset(static_cast<GstElement*>(gst_object_ref_sink(made)));
    const gst::Owned<GstBus> bus(gst_element_get_bus(top()));
    const auto on_message = [](GstBus*, GstMessage* message, gpointer self) {
        static_cast<Pipeline*>(self)->note(message);
        gst_message_unref(message);
        return GST_BUS_DROP;
    };
    gst_bus_set_sync_handler(bus.get(), on_message, this, nullptr);
    for (GList* child = GST_BIN_CHILDREN(top()); child != nullptr; child = child->next) {
        if (g_str_has_prefix(GST_OBJECT_NAME(child->data), "got")) watch(GST_ELEMENT(child->data));
    }
}

Pipeline::~Pipeline() { stop(); }

GstElement* Pipeline::operator[](const char* name) const {
    GstElement* found = gst_bin_get_by_name(GST_BIN(top()), name);
    gst_object_unref(found);  // the pipeline keeps it
    return found;
}

void Pipeline::watch(GstElement* element) {
    const gst::Owned<GstPad> pad(gst_element_get_static_pad(element, "sink"));
    const auto on_data = [](GstPad* watched, GstPadProbeInfo* info, gpointer self) {
        static_cast<Pipeline*>(self)->note(watched, info);
        return GST_PAD_PROBE_OK;
    };
    const auto kinds = GST_PAD_PROBE_TYPE_DATA_DOWNSTREAM | GST_PAD_PROBE_TYPE_EVENT_FLUSH;
    gst_pad_add_probe(pad.get(), static_cast<GstPadProbeType>(kinds), on_data, this, nullptr);
}

void Pipeline::note(GstMessage* message) {
    const std::lock_guard lock(mutex_);
    if (message->type == GST_MESSAGE_ERROR) record_.errors.push_back(text_of(message));
    if (message->type == GST_MESSAGE_WARNING) record_.warnings.push_back(text_of(message));
    if (message->type == GST_MESSAGE_ELEMENT) record_.messages.emplace_back(gst_message_ref(message));
    if (message->type == GST_MESSAGE_EOS) record_.ended = true;
    changed_.notify_all();
}

void Pipeline::note(GstPad* pad, GstPadProbeInfo* info) {
    const std::string name = GST_OBJECT_NAME(GST_OBJECT_PARENT(pad));
    const std::lock_guard lock(mutex_);
    if ((info->type & GST_PAD_PROBE_TYPE_BUFFER) != 0) {
        record_.samples[name].push_back(sample_of(pad, GST_PAD_PROBE_INFO_BUFFER(info)));
    } else if ((info->type & GST_PAD_PROBE_TYPE_BUFFER_LIST) != 0) {
        GstBufferList* list = GST_PAD_PROBE_INFO_BUFFER_LIST(info);
        for (guint i = 0; i < gst_buffer_list_length(list); ++i) {
            record_.samples[name].push_back(sample_of(pad, gst_buffer_list_get(list, i)));
        }
    } else if (GstEvent* event = GST_PAD_PROBE_INFO_EVENT(info); event->type == GST_EVENT_FLUSH_STOP) {
        record_.samples[name].clear();
    } else if (event->type == GST_EVENT_GAP) {
        gst::Stamp& gap = record_.gaps[name].emplace_back();
        gst_event_parse_gap(event, &gap.time, &gap.duration);
    } else if (event->type == GST_EVENT_CAPS) {
        GstCaps* caps = nullptr;
        gst_event_parse_caps(event, &caps);
        record_.caps[name] = gst::Owned<gchar>(gst_caps_to_string(caps)).get();
    }
    changed_.notify_all();
}

Pipeline& Pipeline::play() {
    if (GST_STATE_TARGET(top()) == GST_STATE_NULL) record_ = {};
    gst_element_set_state(top(), GST_STATE_PLAYING);
    return *this;
}

Pipeline& Pipeline::preroll() {
    if (GST_STATE_TARGET(top()) == GST_STATE_NULL) record_ = {};
    gst_element_set_state(top(), GST_STATE_PAUSED);
    EXPECT_EQ(gst_element_get_state(top(), nullptr, nullptr, patience.count() * second), GST_STATE_CHANGE_SUCCESS);
    return *this;
}

void Pipeline::stop() { gst_element_set_state(top(), GST_STATE_NULL); }

bool Pipeline::seek(GstClockTime time, GstSeekFlags flags) {
    const bool done =
        gst_element_seek_simple(top(), GST_FORMAT_TIME, static_cast<GstSeekFlags>(flags | GST_SEEK_FLAG_FLUSH), time);
    preroll();
    return done;
}

Pipeline& Pipeline::feed(const Documents& documents, const char* source) {
    if (GST_STATE_TARGET(top()) <= GST_STATE_READY) play();
    for (const Document& document : documents) {
        GstFlowReturn flow = GST_FLOW_OK;
        const gst::BufferPtr buffer = gst::make_buffer(as_bytes(document.xml), {document.time, document.duration});
        g_signal_emit_by_name((*this)[source], "push-buffer", buffer.get(), &flow);
    }
    return *this;
}

Pipeline& Pipeline::end(const char* source) {
    GstFlowReturn flow = GST_FLOW_OK;
    g_signal_emit_by_name((*this)[source], "end-of-stream", &flow);
    return *this;
}

bool Pipeline::wait(const std::function<bool(Record&)>& condition) {
    std::unique_lock lock(mutex_);
    const auto is_over = [&] { return condition(record_) || record_.ended || !record_.errors.empty(); };
    EXPECT_TRUE(changed_.wait_for(lock, patience, is_over)) << "the pipeline has stalled";
    return condition(record_);
}

Record& Pipeline::finish() {
    if (GST_STATE_TARGET(top()) != GST_STATE_PLAYING) play();
    wait([](Record&) { return false; });
    stop();
    return record_;
}

Record& Pipeline::run() {
    finish();
    EXPECT_EQ(record_.errors, Strings());
    EXPECT_EQ(record_.warnings, Strings());
    return record_;
}

std::string quote(const std::filesystem::path& file) { return '"' + file.string() + '"'; }

std::string schema_property() { return " schema=" + quote(source_file("examples/data/camera.xsd")) + " "; }

Documents example_feed() {
    Documents documents;
    for (const std::string& xml : documents_of(read_file(source_file("examples/data/feed.xml"))))
        documents.push_back({xml, documents.size() * 40 * ms, 40 * ms});
    return documents;
}

Documents example_feed(std::size_t count) {
    Documents documents = example_feed();
    documents.resize(count);
    return documents;
}

std::string large_document(std::size_t size) {
    std::mt19937 random(1);
    Bytes noise(size);
    for (std::uint8_t& byte : noise) byte = static_cast<std::uint8_t>(random());
    std::string xml = example_feed().front().xml;
    return xml.replace(xml.find("parked"), 6, gst::Owned<gchar>(g_base64_encode(noise.data(), size)).get());
}

std::string tiny_video(int frames, int rate) {
    return " videotestsrc pattern=ball num-buffers=" + std::to_string(frames) +
           " ! video/x-raw,format=I420,width=64,height=64,framerate=" + std::to_string(rate) + "/1 ";
}

std::string tiny_audio(int seconds) {
    return " audiotestsrc wave=silence samplesperbuffer=800 num-buffers=" + std::to_string(seconds * 10) +
           " ! audio/x-raw,rate=8000,channels=1 ! audioconvert ! voaacenc ! aacparse ";
}

void expect_documents(const std::vector<Sample>& got, const Documents& sent, GstClockTime origin) {
    ASSERT_EQ(got.size(), sent.size());
    for (std::size_t i = 0; i < got.size(); ++i) {
        ASSERT_TRUE(trace_of(got[i].bytes) == trace_of(sent[i].xml)) << i << ": " << got[i].bytes.substr(0, 500);
        ASSERT_LE(std::abs(GST_CLOCK_DIFF(got[i].time - origin, sent[i].time)), GstClockTimeDiff{ms})
            << "document " << i;
    }
}

Documents as_documents(const std::vector<Sample>& samples) {
    Documents documents;
    for (const Sample& sample : samples) documents.push_back({sample.bytes, sample.time, sample.duration});
    return documents;
}

std::vector<Sample> encode(const std::string& encoder, const Documents& documents) {
    return Pipeline(xml_source + encoder + sink).feed(documents).end().run().samples["got"];
}

Outcome shell(const std::string& command) {
    Outcome outcome;
    FILE* pipe = popen(("exec 2>&1; " + command).c_str(), "r");
    std::array<char, 4096> block{};
    while (const std::size_t size = std::fread(block.data(), 1, block.size(), pipe)) {
        outcome.output.append(block.data(), size);
    }
    outcome.status = pclose(pipe);
    return outcome;
}

}  // namespace bimxml::test
