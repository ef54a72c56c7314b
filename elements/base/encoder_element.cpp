#include "base/encoder_element.hpp"

#include <gst/video/video-event.h>

#include <array>
#include <utility>

#include "base/caps.hpp"
#include "base/settings.hpp"

namespace bimxml::gst {
namespace {

constexpr std::chrono::milliseconds tick_period(50);

constexpr std::array<GEnumValue, 4> levels{{
    {static_cast<int>(Level::normal), "Small, and fast to decode", "default"},
    {static_cast<int>(Level::fast), "Fastest to encode", "fast"},
    {static_cast<int>(Level::best), "Smallest: text goes through XPST", "best"},
    {},
}};

EncoderSettings common_settings(const Element& element) {
    const Properties& properties = element.properties();
    EncoderSettings settings;
    settings.level = static_cast<Level>(properties.choice("level"));
    settings.model = load_model(properties);
    settings.strip = properties.flag("strip");
    settings.key_interval = properties.count("key-interval");
    settings.key_time = from_clock(properties.amount("key-time")).value_or(Time(0));
    settings.embed_schema = properties.flag("embed-schema");
    settings.schema_interval = properties.count("schema-interval");
    settings.limits = limits_of(properties);
    settings.on_warning = element.warning_handler();
    return settings;
}

}  // namespace

Specs EncoderElement::specs() {
    const Specs own{
        choice_spec("level", "How hard to compress", "GstBimxmlLevel", levels.data()),
        model_spec(),
        flag_spec("strip", "Drop comments, processing instructions and indentation"),
        count_spec("key-interval", "At most this many units from one key unit to the next; 0 sets no bound",
                   EncoderSettings().key_interval),
        amount_spec("key-time", "At most this many nanoseconds from one key unit to the next; 0 sets no bound", 0),
        flag_spec("carousel", "While no documents come, repeat the last one every key-time, or else every second"),
        flag_spec("embed-schema", "Carry the schema or sheet in the first unit, so that receivers need no files", true),
        count_spec("schema-interval", "Carry it again in the first key unit after this many units; 0 for never", 0),
        amount_spec("gap-interval", "While no documents come, send a GAP event every so many nanoseconds",
                    100 * GST_MSECOND, GST_MSECOND),
        namespaces_spec(),
        on_error_spec(),
    };
    return own + DocumentClock::specs() + limit_specs();
}

PadInfo EncoderElement::sink_pad() { return {"sink", GST_PAD_SINK, std::string(xml_caps) + "; " + saved_xml_caps}; }

EncoderElement::Coding::Coding(EncoderElement& owner, const EncoderSettings& settings)
    : format(settings.format),
      encoder(settings),
      reader(settings.limits),
      clock(owner),
      input(owner, owner.sink(), [&owner](const SplitDocument& document) { owner.encode(document); }),
      gap_interval(owner.properties().amount("gap-interval")) {
    if (owner.properties().flag("carousel")) {
        repeat_interval = settings.key_time > Time(0) ? to_clock(settings.key_time) : GST_SECOND;
    }
}

void EncoderElement::configure() {
    EncoderSettings settings = common_settings(*this);
    choose_format(settings);
    coding_ = std::make_unique<Coding>(*this, settings);
}

void EncoderElement::start() {
    ticker_ = std::make_unique<Ticker>(tick_period, [this] { tick(); });
}

CapsPtr EncoderElement::output_caps() {
    if (coding_->format != Format::iso) return caps_of({coding_->format, {}});
    return is_valid(last_key_) ? caps_of({Format::iso, coding_->encoder.header()}) : nullptr;
}

bool EncoderElement::event(GstPad* pad, EventPtr event) {
    if (gst_video_event_is_force_key_unit(event.get()) == FALSE) return Converter::event(pad, std::move(event));
    KeyRequest request;
    if (pad == sink()) {
        gst_video_event_parse_downstream_force_key_unit(event.get(), nullptr, nullptr, nullptr, &request.all_headers,
                                                        &request.count);
    } else {
        gst_video_event_parse_upstream_force_key_unit(event.get(), &request.running_time, &request.all_headers,
                                                      &request.count);
    }
    const std::lock_guard lock(request_mutex_);
    if (request_ && request_->all_headers != FALSE) request.all_headers = TRUE;
    request_ = request;
    return true;
}

// Makes the unit at `time` a key unit if one was asked for by then, and tells downstream.
bool EncoderElement::take_key_request(GstClockTime time) {
    const GstSegment& segment = output().segment();
    const GstClockTime running_time = gst_segment_to_running_time(&segment, GST_FORMAT_TIME, time);
    std::unique_lock lock(request_mutex_);
    if (!request_ || or_zero(request_->running_time) > running_time) return false;
    const KeyRequest request = *request_;
    request_.reset();
    lock.unlock();
    coding_->encoder.force_key(request.all_headers != FALSE);
    if (output().caps() == nullptr) return true;
    output().send(EventPtr(
        gst_video_event_new_downstream_force_key_unit(time, gst_segment_to_stream_time(&segment, GST_FORMAT_TIME, time),
                                                      running_time, request.all_headers, request.count)));
    return true;
}

void EncoderElement::convert(BufferPtr buffer) {
    had_input_ = true;
    failed_ = true;
    coding_->input.push(buffer.get(), is_input_timed());
    failed_ = false;
}

void EncoderElement::encode(const SplitDocument& document) {
    if (output().is_stopped()) return;
    Coding& coding = *coding_;
    // A source with no times of its own still stamps its first buffer with 0, however late that comes.
    const bool is_bogus = !is_valid(last_key_) && document.timing == Timing{Time(0), {}} && output().position() != 0;
    const Timing upstream = is_bogus ? Timing{} : document.timing;
    const bool needs_tree = coding.clock.needs_tree(upstream);
    if (needs_tree) coding.reader.read(document.bytes, coding.tree);
    const Stamp stamp = coding.clock.next(upstream, coding.tree, output().position());
    if (stamp.time > output().position() + coding.gap_interval) cross_silence(stamp.time);
    take_key_request(stamp.time);
    const Timing timing = timing_of(stamp);
    send(needs_tree ? coding.encoder.encode(coding.tree, timing) : coding.encoder.encode(document.bytes, timing),
         stamp);
}

// The envelope holds stream time, which means the same in any segment and in a file.
Timing EncoderElement::timing_of(const Stamp& stamp) {
    return {from_clock(gst_segment_to_stream_time(&output().segment(), GST_FORMAT_TIME, stamp.time)),
            from_clock(stamp.duration)};
}

void EncoderElement::send(const std::vector<Unit>& units, const Stamp& stamp) {
    if (units.empty()) return;
    if (coding_->format == Format::iso && !is_valid(last_key_))
        announce_decoder_init(output(), coding_->encoder.header());
    for (const Unit& unit : units) {
        if (unit.key) last_key_ = stamp.time;
        output().push(make_buffer(unit.bytes, stamp, unit.key));
    }
}

void EncoderElement::cross_silence(GstClockTime until) {
    const GstClockTime step = step_across(output().position(), until, coding_->gap_interval);
    for (GstClockTime time = output().position(); time < until && !output().is_stopped(); time += step) {
        if (is_valid(last_key_)) {
            const bool is_due = time > last_key_ && time - last_key_ >= coding_->repeat_interval;
            if (take_key_request(time) || is_due) send(coding_->encoder.repeat(timing_of({time})), {time});
        }
        output().gap({time, std::min(step, until - time)});
    }
}

void EncoderElement::idle(const Stamp& stamp) {
    coding_->input.rest();
    if (is_valid(stamp.time) && stamp.end() > output().position()) {
        cross_silence(stamp.end());
    } else {
        output().gap(stamp);
    }
}

void EncoderElement::drain() {
    coding_->input.finish();
    send(coding_->encoder.finish(), {output().position()});
    if (!is_valid(last_key_) && !is_input_timed()) warn("the input holds no XML document");
}

void EncoderElement::flush() {
    coding_->input.flush();
    coding_->clock.reset();
    coding_->encoder.force_key(true);  // the unit with the schema may have been flushed
    last_key_ = no_time;
    failed_ = false;
}

void EncoderElement::tick() {
    StreamLock stream(sink());
    const std::unique_lock lock(stream, std::try_to_lock);
    if (!lock || std::exchange(had_input_, false) || failed_) return;
    if (GST_PAD_IS_FLUSHING(sink()) || GST_PAD_IS_EOS(sink()) || GST_PAD_IS_EOS(output().pad())) return;
    failed_ = !guarded(element(), [this] {
        coding_->input.rest();
        follow_clock();
    });
    output().take_flow();  // the next buffer from upstream will meet the same
}

// In a live pipeline time passes without documents, and a muxer downstream must be told so.
void EncoderElement::follow_clock() {
    const GstClockTime now = running_time_now(element());
    if (!is_valid(now)) return;
    const std::optional<GstClockTime> latency = live_latency(sink());
    const GstClockTime margin = latency.value_or(0) + to_clock(tick_period);  // for a document on its way
    if (now < margin) return;
    const GstClockTime until =
        gst_segment_position_from_running_time(&output().segment(), GST_FORMAT_TIME, now - margin);
    if (!is_valid(until) || until < output().position() + coding_->gap_interval) return;
    const bool is_live = latency || (!is_input_timed() && coding_->clock.goes_by_arrival());
    if (!is_live && !is_in_live_pipeline(element())) return;
    if (output().caps() == nullptr) negotiate();
    cross_silence(until);
}

}  // namespace bimxml::gst
