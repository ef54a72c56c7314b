#include "bimwatch.hpp"

#include "base/caps.hpp"
#include "base/document_input.hpp"
#include "base/settings.hpp"

namespace bimxml::gst {
namespace {

Specs specs() {
    const WatchSettings initial;
    const Specs own{
        model_spec(),
        while_playing(real_spec("threshold", "By how many bits a document must exceed the recent ones to be unusual",
                                initial.threshold, 0.001)),
        count_spec("window", "How many documents count as recent", initial.window, 2),
        count_spec("warm-up", "So many documents at the start are never unusual", initial.warm_up),
        on_error_spec(),
    };
    return own + limit_specs();
}

void add_paths(GstStructure* message, const std::vector<PathSurprise>& paths) {
    GValue list = G_VALUE_INIT;
    g_value_init(&list, GST_TYPE_ARRAY);
    for (const PathSurprise& each : paths) {
        GValue path = G_VALUE_INIT;
        g_value_set_string(g_value_init(&path, G_TYPE_STRING), each.path.c_str());
        gst_value_array_append_and_take_value(&list, &path);
    }
    gst_structure_take_value(message, "paths", &list);
    gst_structure_set(message, "path", G_TYPE_STRING, paths.empty() ? "" : paths.front().path.c_str(), nullptr);
}

class BimWatch final : public Element {
public:
    explicit BimWatch(const Host& host) : Element(host), sink_(pad("sink")), source_(pad("src")) {
        gst_segment_init(&segment_, GST_FORMAT_BYTES);
    }

    void configure() override {
        WatchSettings settings;
        settings.scorer.model = load_model(properties());
        settings.scorer.limits = limits_of(properties());
        settings.window = properties().count("window");
        settings.warm_up = properties().count("warm-up");
        watch_.emplace(settings);
        input_.emplace(*this, sink_, [this](const SplitDocument& document) { observe(document); });
    }

    void adjust() override { watch_->set_threshold(properties().real("threshold")); }

    GstFlowReturn chain(GstPad* /*pad*/, BufferPtr buffer) override {
        failed_ = true;
        input_->push(buffer.get(), segment_.format == GST_FORMAT_TIME);
        failed_ = false;
        return gst_pad_push(source_, buffer.release());
    }

    bool event(GstPad* pad, EventPtr event) override {
        const GstEventType type = pad == sink_ ? GST_EVENT_TYPE(event.get()) : GST_EVENT_UNKNOWN;
        if (type == GST_EVENT_SEGMENT) gst_event_copy_segment(event.get(), &segment_);
        if (type == GST_EVENT_FLUSH_STOP) input_->flush();
        if (type == GST_EVENT_EOS && !failed_) guarded(element(), [this] { input_->finish(); });
        return Element::event(pad, std::move(event));
    }

private:
    void observe(const SplitDocument& document) {
        const guint64 index = count_++;
        const Verdict verdict = watch_->observe(document.bytes);
        if (!verdict.unusual) return;
        GstStructure* message = gst_structure_new(
            "bimxml-unusual", "index", G_TYPE_UINT64, index, "line", G_TYPE_UINT, document.line, "excess-bits",
            G_TYPE_DOUBLE, verdict.excess_bits, "bits-per-byte", G_TYPE_DOUBLE, verdict.surprise.bits_per_byte(),
            "recent-bits-per-byte", G_TYPE_DOUBLE, verdict.recent_bits_per_byte, nullptr);
        add_paths(message, verdict.surprise.paths);
        post(message, {to_clock(document.timing.time), to_clock(document.timing.duration)}, segment_);
    }

    GstPad* sink_;
    GstPad* source_;
    GstSegment segment_{};
    std::optional<Watch> watch_;
    std::optional<DocumentInput> input_;
    guint64 count_ = 0;
    bool failed_ = false;
};

}  // namespace

ElementInfo bimwatch_info() {
    const std::string caps = std::string(xml_caps) + "; " + saved_xml_caps;
    return {
        .name = "bimwatch",
        .type_name = "GstBimWatch",
        .title = "XML watcher",
        .klass = "Filter/Analyzer/Metadata",
        .description = "Passes XML through, and posts a bimxml-unusual message for a document unlike the recent ones",
        .pads = {{"sink", GST_PAD_SINK, caps, true}, {"src", GST_PAD_SRC, caps, true}},
        .properties = specs,
        .make = make<BimWatch>,
    };
}

}  // namespace bimxml::gst
