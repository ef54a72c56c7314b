#include "stream/unit_reader.hpp"

#include <utility>

#include "bits/fail.hpp"
#include "stream/attachment.hpp"

namespace bimxml {
namespace {

constexpr std::size_t embedded_kept = 4;

[[noreturn]] void fail_missing(const Resources& resources, ResourceKind kind, Fingerprint fingerprint) {
    std::string given;
    for (const auto& each : resources.added(kind))
        given += concat(given.empty() ? "" : ", ", fingerprint_text(each->fingerprint()));
    const std::string needs =
        concat("the stream needs the ", to_string(kind), " with fingerprint ", fingerprint_text(fingerprint));
    if (!given.empty()) fail(ErrorCode::missing_resource, "wrong ", to_string(kind), ": ", needs, ", not ", given);
    fail(ErrorCode::missing_resource, needs, ": give it, or put it in a folder of BIMXML_PATH");
}

}  // namespace

UnitReader::UnitReader(const DecoderSettings& settings)
    : settings_(settings), resources_(settings.resources ? settings.resources : std::make_shared<Resources>()) {}

Decoded UnitReader::read(ByteView unit) {
    restatement_ = false;
    unit_ = open_unit(unit, settings_.limits);
    const UnitHeader& header = unit_.header;
    if (header.kind == UnitKind::heartbeat) return Decoded::nothing;
    request_.payload = unit_.payload;
    request_.key = header.kind != UnitKind::delta;
    request_.single = header.kind == UnitKind::single;
    request_.timing = header.timing;
    if (!request_.single && chain_.is_last(unit_)) return Decoded::nothing;
    if (!request_.key) return read_delta();

    const bool restates = !request_.single && header.repeat && chain_.is_built_on_last(header);
    const bool skips = !request_.single && chain_.started() && !chain_.is_next(header) && header.order != 0;
    if (skips) warn_of_loss("units are missing or out of order before this key unit");
    chain_.forget();
    warned_ = true;
    find_resources();
    if (!request_.single) chain_.pass(unit_);
    format_ = header.format;
    warned_ = false;
    restatement_ = restates;
    return restates ? Decoded::nothing : Decoded::document;
}

// A unit that does not follow on changes nothing, so a stray copy of an old one does no harm.
Decoded UnitReader::read_delta() {
    if (!chain_.is_built_on_last(unit_.header) || unit_.header.format != format_) {
        warn_of_loss("a unit is missing or out of order: waiting for the next key unit");
        return Decoded::waiting;
    }
    chain_.pass(unit_);
    warned_ = false;
    return Decoded::document;
}

void UnitReader::start_stream(ByteView first) {
    const std::optional<UnitHeader> header = chain_.started() ? read_header(first, settings_.limits) : std::nullopt;
    if (header && header->kind == UnitKind::key && header->order == 0 && !header->repeat) chain_.forget();
}

void UnitReader::restart() {
    chain_.forget();
    warned_ = true;
}

void UnitReader::warn_of_loss(const char* what) {
    if (!std::exchange(warned_, true) && settings_.on_warning) settings_.on_warning(what);
}

void UnitReader::find_resources() {
    const UnitHeader& header = unit_.header;
    const ResourceKind kind = header.format == Format::xeus ? ResourceKind::sheet : ResourceKind::schema;
    const Resource* last = request_.vocabulary.get();
    if (!header.vocabulary) {
        request_.vocabulary.reset();
    } else if (last == nullptr || request_.vocabulary_fingerprint != *header.vocabulary || last->kind() != kind) {
        request_.vocabulary = find(kind, *header.vocabulary, unit_.attachment);
        request_.vocabulary_fingerprint = *header.vocabulary;
    }
    if (!header.model) {
        request_.model.reset();
    } else if (!request_.model || !request_.model->serves(*header.model)) {
        request_.model = find(ResourceKind::model, *header.model, {});
    }
}

std::shared_ptr<const Resource> UnitReader::find(ResourceKind kind, Fingerprint fingerprint, ByteView attachment) {
    if (auto given = resources_->find(kind, fingerprint)) return given;
    for (const auto& each : embedded_) {
        if (each->kind() == kind && each->serves(fingerprint)) return each;
    }
    if (!attachment.empty()) {
        if (embedded_.size() == embedded_kept) embedded_.erase(embedded_.begin());
        return embedded_.emplace_back(unpack_attachment(attachment, kind, fingerprint, settings_.limits));
    }
    if (auto shipped = kind == ResourceKind::sheet ? builtin_sheet(fingerprint) : nullptr) {
        if (settings_.on_warning && !resources_->added(kind).empty()) {
            settings_.on_warning(
                "the given sheet does not read this stream, so the built-in one that wrote it is used");
        }
        return shipped;
    }
    if (auto found = resources_->search(kind, fingerprint)) return found;
    fail_missing(*resources_, kind, fingerprint);
}

}  // namespace bimxml
