#include "bimxml/filter.hpp"

#include <algorithm>
#include <utility>

#include "bim/fragment_filter.hpp"
#include "bim/iso/iso_method.hpp"
#include "bimxml/xml.hpp"
#include "stream/methods.hpp"
#include "stream/trees.hpp"
#include "stream/unit_reader.hpp"
#include "stream/unit_writer.hpp"
#include "xeus/sheet/rules.hpp"
#include "xml/characters.hpp"
#include "xml/prune.hpp"
#include "xpst/xpst_method.hpp"

namespace bimxml {
namespace {

// Units that were filtered by their path bits are kept in case a later one has to be decoded. Beyond this many bytes
// they are decoded instead.
constexpr std::size_t most_undecoded = 32 << 20;

// A sheet that only extends the stream's would make the output need a file that the input did not.
std::shared_ptr<const Sheet> sheet_named_by(const DecodeRequest& request) {
    auto given = std::dynamic_pointer_cast<const Sheet>(request.vocabulary);
    for (auto sheet = given; sheet && !sheet->parts().reads; sheet = sheet->parts().extends) {
        if (sheet->fingerprint() == request.vocabulary_fingerprint) return sheet;
    }
    return given;
}

}  // namespace

struct Filter::State {
    State(Path given_path, FilterSettings given)
        : settings(std::move(given)),
          path(std::move(given_path)),
          matcher(path),
          reader(settings.decoder),
          writer(output) {
        output.limits = settings.decoder.limits;
        output.xpst.memory = std::clamp<std::uint64_t>(output.limits.max_model_memory, 1 << 20, output.xpst.memory);
        output.on_warning = settings.decoder.on_warning;
        built.set_limits(output.limits);
        kept.set_limits(output.limits);
    }

    // A protected archive must not be sealed again with its end missing, or among other units.
    void change_decoder(Format format) {
        const bool is_first = !decoder;
        if (!is_first) decoder->pass_foreign_unit();
        decoder = make_decoder(format, settings.decoder);
        if (!is_first) decoder->pass_foreign_unit();
    }

    // Sets the output up like the input.
    void follow(Format format, const DecodeRequest& request) {
        if (decoder && format == output.format && request.vocabulary == vocabulary && request.model == output.model)
            return;
        if (!decoder || format != output.format) change_decoder(format);
        if (encoder) send_held_back(true);
        vocabulary = request.vocabulary;
        output.format = format;
        output.schema = std::dynamic_pointer_cast<const Schema>(vocabulary);
        output.sheet = sheet_named_by(request);
        output.model = std::dynamic_pointer_cast<const Model>(request.model);
        output.level = output.model ? Level::best : Level::normal;
        output.key = format == Format::grammar ? settings.decoder.key : nullptr;
        encoder.reset();
        fragments.reset();
    }

    void filter_native(ByteView unit) {
        const Decoded decoded = reader.read(unit);
        const UnitHeader& header = reader.unit().header;
        if (header.kind == UnitKind::heartbeat)
            result.units.push_back({{unit.begin(), unit.end()}, false, header.timing});
        if (decoded != Decoded::document && !reader.is_restatement()) return;
        const DecodeRequest& request = reader.request();
        if (request.key) start_afresh(header.format, request);
        if (by_path_bits && filter_fragments(request)) return;
        if (std::exchange(by_path_bits, false)) writer.force_key(false);
        catch_up();
        recode(request);
        if (encoder) send_held_back(request.single);
    }

    void start_afresh(Format format, const DecodeRequest& request) {
        follow(format, request);
        const bool embeds = !reader.unit().attachment.empty();
        output.embed_schema |= embeds;
        output.key_interval = 0;
        writer.force_key(embeds);
        undecoded.clear();
        undecoded_size = 0;
        single = request.single;
        by_path_bits = format == Format::bim && !settings.list_matches && !bim::is_whole_document(request.payload);
    }

    bool filter_fragments(const DecodeRequest& request) {
        if (!fragments) fragments.emplace(output, make_text_model);
        if (!fragments->read(request, matcher, settings.invert)) return false;
        if (fragments->has_content() || !settings.drop_empty) {
            std::optional<Payload> payload = fragments->write(writer.is_key_due(request.timing));
            if (!payload) return false;
            send({std::move(payload->bytes), payload->key, request.timing, vocabulary, output.model});
        } else {
            skipped = true;
        }
        if (!request.single) undecoded.push_back({{request.payload.begin(), request.payload.end()}, request.key, {}});
        undecoded_size += request.payload.size() + sizeof(Unit);
        if (undecoded_size > most_undecoded && undecoded.size() > 1) catch_up();
        result.by_path_bits = true;
        return true;
    }

    void catch_up() {
        DecodeRequest request = reader.request();
        for (const Unit& unit : undecoded) {
            request.payload = unit.bytes;
            request.key = unit.key;
            decoder->apply(request);
        }
        undecoded.clear();
        undecoded_size = 0;
    }

    void filter_iso(ByteView unit) {
        DecodeRequest request;
        request.payload = unit;
        if (!decoder) {
            const Resources none;
            const auto schemas =
                (settings.decoder.resources ? *settings.decoder.resources : none).added(ResourceKind::schema);
            if (schemas.empty()) fail(ErrorCode::missing_resource, "the iso format needs a schema");
            request.vocabulary = schemas.back();
            follow(Format::iso, request);
        }
        recode(request);
    }

    void recode(const DecodeRequest& request) {
        decode_to_trees(*decoder, request, built, [this](const Tree& document, const Timing& timing) {
            const std::vector<NodeId> selected = path.select(document);
            if (settings.list_matches && !reader.is_restatement()) list(document, selected, timing);
            if (!prune(document, selected, settings.invert, kept) && settings.drop_empty) {
                skipped = true;
                return;
            }
            if (!encoder) encoder = make_encoder(output);
            std::vector<Payload> payloads;
            encoder->encode(kept, {timing, writer.is_key_due(timing), single, true}, payloads);
            if (output.format == Format::iso && !std::exchange(header_sent, true))
                result.units.push_back({encoder->header(), true, {}});
            for (Payload& payload : payloads) send(std::move(payload));
        });
    }

    void list(const Tree& document, std::span<const NodeId> selected, const Timing& timing) {
        for (const NodeId node : selected) {
            const bool is_element = document[node].kind == NodeKind::element;
            result.matches.push_back({document.path_of(node),
                                      is_element ? to_xml(document, node) : with_references(document.value(node)),
                                      timing});
        }
    }

    // A repeated input is a repeated output only if the last document went out, and by the same path.
    void send(Payload payload) {
        const bool repeat = reader.is_restatement() && !skipped;
        skipped = false;
        result.units.push_back(single ? writer.write_single(std::move(payload))
                                      : writer.write(std::move(payload), repeat));
    }

    void send_held_back(bool is_end) {
        std::vector<Payload> payloads;
        is_end ? encoder->finish(payloads) : encoder->flush(payloads);
        for (Payload& payload : payloads) send(std::move(payload));
        if (is_end && output.format == Format::grammar) encoder.reset();
    }

    FilterSettings settings;
    Path path;
    NameMatcher matcher;
    UnitReader reader;
    EncoderSettings output;
    UnitWriter writer;
    std::shared_ptr<const Resource> vocabulary;
    std::unique_ptr<MethodDecoder> decoder;
    std::unique_ptr<MethodEncoder> encoder;
    std::optional<bim::FragmentFilter> fragments;
    std::vector<Unit> undecoded;
    std::size_t undecoded_size = 0;
    bool by_path_bits = false;
    bool single = false;
    bool skipped = false;
    bool header_sent = false;
    Tree built;
    Tree kept;
    Filtered result;
};

Filter::Filter(Path path, FilterSettings settings)
    : state_(std::make_unique<State>(std::move(path), std::move(settings))) {}
Filter::Filter(Filter&& other) noexcept = default;
Filter& Filter::operator=(Filter&& other) noexcept = default;
Filter::~Filter() = default;

Filtered Filter::filter(ByteView unit) {
    state_->result = {};
    try {
        if (state_->settings.decoder.iso) {
            state_->filter_iso(unit);
        } else {
            state_->filter_native(unit);
        }
    } catch (const Error&) {
        flush();
        throw;
    }
    return std::move(state_->result);
}

std::vector<Unit> Filter::finish() {
    state_->result = {};
    if (state_->decoder) state_->decoder->finish();
    if (state_->encoder) state_->send_held_back(true);
    return std::move(state_->result.units);
}

void Filter::set_path(Path path, bool invert) {
    State& state = *state_;
    state.path = std::move(path);
    state.matcher = NameMatcher(state.path);
    state.settings.invert = invert;
    state.skipped = true;
    if (std::exchange(state.by_path_bits, false)) state.writer.force_key(false);
}

void Filter::flush() {
    if (state_->settings.decoder.iso && state_->decoder) static_cast<IsoDecoder&>(*state_->decoder).flush();
    state_->reader.restart();
    state_->writer.force_key(true);
}

}  // namespace bimxml
