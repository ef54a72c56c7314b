#include "base/unit_consumer.hpp"

namespace bimxml::gst {

Specs UnitConsumer::specs() {
    return Specs{model_spec(), input_format_spec(), namespaces_spec(), on_error_spec()} + limit_specs();
}

void UnitConsumer::configure() {
    settings_ = decoder_settings(*this);
    // While it seeks, tsdemux goes to and fro before the segment. Nothing that anyone wants is lost there.
    settings_.on_warning = [this](const std::string& text) {
        if (unit_time_ >= output().segment().start) warn(text);
    };
    input_ = UnitInput(settings_.limits, is_input_iso(properties()));
    if (const CapsPtr caps{gst_pad_get_current_caps(sink())}) input_.set_caps(caps.get());
}

void UnitConsumer::convert(BufferPtr buffer) {
    had_input_ = true;
    input_.push(buffer.get(), is_input_timed(), [this](const InputUnit& unit) {
        if (!output().is_stopped()) run_or_skip(*this, [&] { take(unit); });
    });
}

void UnitConsumer::take(const InputUnit& unit) {
    unit_time_ = unit.stamp.time;
    try {
        if (opened_with_ != input_kind().decoder_init) {
            settings_.iso = input_kind().format == Format::iso;
            open(settings_, input_kind().decoder_init);
            opened_with_ = input_kind().decoder_init;
            if (settings_.iso && !unit.key) forget();  // nothing in the unit says that it builds on others
        }
        consume(unit);
        has_decoded_ = has_decoded_ || unit.key;
        if (unit.decode_only) forget();
    } catch (const Error& error) {
        if (!can_wait_for(error)) throw error.within({{}, 0, unit.offset});
        if (!missing_) warn(std::string("waiting for the stream to carry it: ").append(error.what()));
        missing_ = error;
        idle(unit.stamp);
    }
}

bool UnitConsumer::can_wait_for(const Error& error) const {
    return error.code() == ErrorCode::missing_resource && !settings_.iso && properties().text("schema").empty() &&
           properties().text("sheet").empty() && properties().text("model").empty();
}

void UnitConsumer::drain() {
    if (!had_input_ && !is_input_timed()) warn("the input is empty");
    run_or_skip(*this, [this] {
        input_.finish();
        if (missing_ && !has_decoded_) throw Error(*missing_);
    });
}

void UnitConsumer::flush() {
    input_.flush();
    if (is_open()) forget();
}

}  // namespace bimxml::gst
