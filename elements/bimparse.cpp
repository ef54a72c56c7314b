#include "bimparse.hpp"

#include <utility>

#include "base/converter.hpp"
#include "base/settings.hpp"
#include "base/stream_file.hpp"

namespace bimxml::gst {
namespace {

Specs specs() {
    return Specs{rate_spec("rate", "Units a second, for those without a time of their own", 1), input_format_spec()} +
           limit_specs();
}

// Pulls where it can, and then knows the duration and seeks. What is pushed at it is only cut into units.
class BimParse final : public Converter {
public:
    using Converter::Converter;

    void configure() override {
        const Limits limits = limits_of(properties());
        input_ = UnitInput(limits, is_input_iso(properties()), properties().rate("rate"));
        file_.emplace(sink(), limits, properties().rate("rate"));
        if (const CapsPtr caps{gst_pad_get_current_caps(sink())}) input_.set_caps(caps.get());
    }

    bool wants_to_pull() override {
        const QueryPtr query(gst_query_new_scheduling());
        return !is_input_iso(properties()) && gst_pad_peer_query(sink(), query.get()) != FALSE &&
               gst_query_has_scheduling_mode_with_flags(query.get(), GST_PAD_MODE_PULL, GST_SCHEDULING_FLAG_SEEKABLE) !=
                   0;
    }

    void start() override {
        pulling_ = GST_PAD_MODE(sink()) == GST_PAD_MODE_PULL;
        gst_segment_init(&segment_, GST_FORMAT_TIME);
        if (pulling_) start_task();
    }

    void interrupt() override {
        if (!pulling_) return;
        gst_pad_set_active(output().pad(), FALSE);
        gst_pad_stop_task(sink());
    }

    bool event(GstPad* pad, EventPtr event) override {
        if (pulling_ && GST_EVENT_TYPE(event.get()) == GST_EVENT_SEEK) return seek(event.get());
        return Converter::event(pad, std::move(event));
    }

    bool query(GstPad* pad, GstQuery* query) override {
        GstFormat format = GST_FORMAT_UNDEFINED;
        const GstQueryType type = GST_QUERY_TYPE(query);
        if (type == GST_QUERY_DURATION) gst_query_parse_duration(query, &format, nullptr);
        if (type == GST_QUERY_SEEKING) gst_query_parse_seeking(query, &format, nullptr, nullptr, nullptr);
        if (pad == sink() || !pulling_ || format != GST_FORMAT_TIME) return Converter::query(pad, query);
        const auto duration = static_cast<gint64>(duration_.load());
        if (type == GST_QUERY_DURATION) gst_query_set_duration(query, format, duration);
        if (type == GST_QUERY_SEEKING) gst_query_set_seeking(query, format, TRUE, 0, duration);
        return type == GST_QUERY_SEEKING || duration >= 0;
    }

private:
    void set_input_caps(const GstCaps* caps) override { input_.set_caps(caps); }
    void describe_stream(GstEvent* stream_start) override { describe_as_text(stream_start); }
    void drain() override { input_.finish(); }
    void flush() override { input_.flush(); }

    CapsPtr output_caps() override {
        const StreamKind& kind = input_.kind();
        return kind.format == Format::iso && kind.decoder_init.empty() ? nullptr
                                                                       : negotiate_units(output().pad(), kind);
    }

    void convert(BufferPtr buffer) override {
        input_.push(buffer.get(), is_input_timed(), [this](const InputUnit& unit) {
            if (std::exchange(announced_, input_.kind()) != input_.kind()) announce();
            output().push(make_buffer(unit.bytes, unit.stamp, unit.key));
        });
    }

    void announce() {
        if (announced_.format != Format::iso || is_autoplugged(element())) return negotiate();
        announce_decoder_init(output(), announced_.decoder_init);
    }

    void start_task() {
        gst_pad_start_task(
            sink(), [](gpointer self) { static_cast<BimParse*>(self)->loop(); }, this, nullptr);
    }

    void loop() {
        GstFlowReturn flow = GST_FLOW_ERROR;
        guarded(element(), [&] {
            try {
                flow = send_next();
            } catch (const StreamFile::Interruption& interruption) {
                flow = interruption.flow;
            }
        });
        if (flow == GST_FLOW_OK) return;
        gst_pad_pause_task(sink());
        if (flow != GST_FLOW_FLUSHING) guarded(element(), [&] { end(flow); });
    }

    void open() {
        if (is_valid(duration_)) return;
        duration_ = file_->build_index();
        cursor_ = {0, UnitClock(properties().rate("rate"))};
        const Owned<gchar> id(gst_pad_create_stream_id(output().pad(), element(), nullptr));
        EventPtr stream_start(gst_event_new_stream_start(id.get()));
        gst_event_set_group_id(stream_start.get(), gst_util_group_id_next());
        describe_as_text(stream_start.get());
        output().start_stream(std::move(stream_start));
        gst_element_post_message(element(), gst_message_new_duration_changed(&element()->object));
    }

    GstFlowReturn send_next() {
        open();
        if (std::exchange(segment_due_, false)) {
            output().set_caps(negotiate_units(output().pad(), {file_->format(), {}}));
            segment_.duration = duration_;
            output().set_segment(segment_, seqnum_);
        }
        if (const std::optional<std::uint64_t> offset = std::exchange(schema_offset_, std::nullopt))
            send_schema(*offset);
        BufferPtr unit = file_->read(cursor_);
        if (!unit && cursor_.offset == 0) warn("the input is empty");
        if (!unit || (is_valid(segment_.stop) && unit->pts >= segment_.stop)) return GST_FLOW_EOS;
        segment_.position = std::max(segment_.position, stamp_of(unit.get()).end());
        output().push(std::move(unit));
        return output().take_flow();
    }

    // After a seek the decoder may never have seen the unit that carries the schema.
    void send_schema(std::uint64_t offset) {
        StreamFile::Cursor cursor{offset, UnitClock()};
        BufferPtr unit = file_->read(cursor);
        if (!unit) return;
        unit->pts = 0;
        unit->duration = 0;
        GST_BUFFER_FLAG_SET(unit.get(), GST_BUFFER_FLAG_DECODE_ONLY);
        output().push(std::move(unit));
    }

    void end(GstFlowReturn flow) {
        report(flow);
        if (flow != GST_FLOW_EOS || (segment_.flags & GST_SEGMENT_FLAG_SEGMENT) == 0) {
            output().send(numbered(gst_event_new_eos()));
            return;
        }
        const auto stop = static_cast<gint64>(is_valid(segment_.stop) ? segment_.stop : duration_.load());
        GstMessage* message = gst_message_new_segment_done(&element()->object, GST_FORMAT_TIME, stop);
        gst_message_set_seqnum(message, seqnum_);
        gst_element_post_message(element(), message);
        output().send(numbered(gst_event_new_segment_done(GST_FORMAT_TIME, stop)));
    }

    EventPtr numbered(GstEvent* event) const {
        gst_event_set_seqnum(event, seqnum_);
        return EventPtr(event);
    }

    struct Seek {
        gdouble rate = 1;
        GstFormat format = GST_FORMAT_UNDEFINED;
        GstSeekFlags flags = GST_SEEK_FLAG_NONE;
        GstSeekType start_type = GST_SEEK_TYPE_NONE;
        gint64 start = 0;
        GstSeekType stop_type = GST_SEEK_TYPE_NONE;
        gint64 stop = 0;
    };

    bool seek(GstEvent* event) {
        Seek to;
        gst_event_parse_seek(event, &to.rate, &to.format, &to.flags, &to.start_type, &to.start, &to.stop_type,
                             &to.stop);
        const bool is_instant = (to.flags & GST_SEEK_FLAG_INSTANT_RATE_CHANGE) != 0;
        if (to.format != GST_FORMAT_TIME || to.rate <= 0 || is_instant || !is_valid(duration_)) return false;
        if (seqnum_.exchange(gst_event_get_seqnum(event)) == gst_event_get_seqnum(event)) return true;
        const bool flushing = (to.flags & GST_SEEK_FLAG_FLUSH) != 0;
        if (flushing) gst_pad_push_event(output().pad(), numbered(gst_event_new_flush_start()).release());
        gst_pad_pause_task(sink());
        StreamLock stream(sink());
        const std::lock_guard lock(stream);
        if (flushing) {
            gst_pad_push_event(output().pad(), numbered(gst_event_new_flush_stop(TRUE)).release());
            output().reset();
        }
        const bool done = move(to);
        segment_due_ = true;
        start_task();
        return done;
    }

    bool move(const Seek& to) {
        if (gst_segment_do_seek(&segment_, to.rate, to.format, to.flags, to.start_type, static_cast<guint64>(to.start),
                                to.stop_type, static_cast<guint64>(to.stop), nullptr) == FALSE) {
            return false;
        }
        const bool snaps = (to.flags & GST_SEEK_FLAG_KEY_UNIT) != 0;
        const bool after = snaps && (to.flags & GST_SEEK_FLAG_SNAP_NEAREST) == GST_SEEK_FLAG_SNAP_AFTER;
        const StreamFile::Entry key = file_->find(segment_.position, after);
        if (snaps && key.time <= segment_.stop) segment_.start = segment_.time = segment_.position = key.time;
        cursor_ = key.cursor;
        schema_offset_ = key.schema_offset;
        return true;
    }

    UnitInput input_;
    StreamKind announced_;

    std::optional<StreamFile> file_;
    StreamFile::Cursor cursor_;
    std::optional<std::uint64_t> schema_offset_;
    GstSegment segment_{};
    bool segment_due_ = true;
    std::atomic<bool> pulling_ = false;
    std::atomic<GstClockTime> duration_ = no_time;
    std::atomic<guint32> seqnum_ = gst_util_seqnum_next();
};

}  // namespace

ElementInfo bimparse_info() {
    return {
        .name = "bimparse",
        .type_name = "GstBimParse",
        .title = "BiM stream parser",
        .klass = "Codec/Parser/Metadata",
        .description = "Cuts a BiM or XEUS stream file into timed units, tells its duration and seeks in it",
        .rank = GST_RANK_PRIMARY,
        .pads = {{"sink", GST_PAD_SINK, "application/x-bim; application/x-xeus"},
                 {"src", GST_PAD_SRC, parsed_unit_caps}},
        .properties = specs,
        .make = make<BimParse>,
    };
}

}  // namespace bimxml::gst
