#include "stream/unit_writer.hpp"

#include "bits/fail.hpp"
#include "stream/attachment.hpp"

namespace bimxml {

bool UnitWriter::is_key_due(const Timing& timing) const {
    if (key_forced_ || (settings_.key_interval != 0 && since_key_ >= settings_.key_interval)) return true;
    if (settings_.key_time <= Time(0) || !timing.time) return false;
    return !key_time_ || *timing.time < *key_time_ || *timing.time - *key_time_ >= settings_.key_time;
}

void UnitWriter::force_key(bool with_schema) {
    key_forced_ = true;
    schema_forced_ |= with_schema;
}

UnitHeader UnitWriter::header_for(const Payload& payload) const {
    UnitHeader header;
    header.format = settings_.format;
    header.kind = payload.key ? UnitKind::key : UnitKind::delta;
    header.timing = payload.timing;
    if (payload.key && payload.vocabulary) header.vocabulary = payload.vocabulary->fingerprint();
    if (payload.key && payload.model) header.model = payload.model->fingerprint();
    return header;
}

ByteView UnitWriter::attachment_for(const Payload& payload, bool always) {
    if (!settings_.embed_schema || !payload.key || !payload.vocabulary) return {};
    const bool is_new = !packed_ || packed_->fingerprint() != payload.vocabulary->fingerprint();
    if (is_new) {
        attachment_ = pack_attachment(*payload.vocabulary);
        packed_ = payload.vocabulary;
    }
    const bool is_due = settings_.schema_interval != 0 && since_schema_ >= settings_.schema_interval;
    return always || is_new || is_due ? ByteView(attachment_) : ByteView();
}

void UnitWriter::check_size(const Payload& payload, ByteView attachment) const {
    if (payload.bytes.size() + attachment.size() + max_header_size > settings_.limits.max_unit_size) {
        fail_unit_size(settings_.limits);
    }
}

Unit UnitWriter::write(Payload payload, bool repeat) {
    const ByteView attachment = attachment_for(payload, schema_forced_);
    check_size(payload, attachment);
    UnitHeader header = header_for(payload);
    header.repeat = repeat;
    Unit unit = settings_.format == Format::iso ? Unit{std::move(payload.bytes), payload.key, payload.timing}
                                                : chain_.extend(header, attachment, payload.bytes);
    if (!attachment.empty()) {
        schema_forced_ = false;
        since_schema_ = 0;
    }
    if (unit.key) {
        key_forced_ = false;
        since_key_ = 0;
        key_time_ = unit.timing.time;
    }
    ++since_key_;
    ++since_schema_;
    return unit;
}

Unit UnitWriter::write_single(Payload payload) {
    const ByteView attachment = attachment_for(payload, true);
    check_size(payload, attachment);
    if (settings_.format == Format::iso) return {std::move(payload.bytes), true, payload.timing};
    UnitHeader header = header_for(payload);
    header.kind = UnitKind::single;
    return seal(header, attachment, payload.bytes);
}

}  // namespace bimxml
