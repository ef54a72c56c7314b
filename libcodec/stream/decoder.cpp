#include "bimxml/decoder.hpp"

#include <array>

#include "bim/iso/iso_method.hpp"
#include "bits/fail.hpp"
#include "stream/methods.hpp"
#include "stream/trees.hpp"
#include "stream/unit_reader.hpp"
#include "stream/unit_splitter.hpp"
#include "stream/watch_list.hpp"

namespace bimxml {
namespace {

void add_envelope_parts(const OpenUnit& unit, UnitDetails& details) {
    if (details.parts.empty() && !unit.payload.empty()) details.parts.push_back({"payload", unit.payload.size()});
    if (!unit.attachment.empty()) {
        details.parts.insert(details.parts.begin(),
                             {unit.header.format == Format::xeus ? "sheet" : "schema", unit.attachment.size()});
    }
    details.parts.insert(details.parts.begin(), {"envelope", unit.header.header_size + 4});
}

}  // namespace

struct Decoder::State {
    explicit State(DecoderSettings given) : settings(std::move(given)), reader(settings) {
        built.set_limits(settings.limits);
    }

    MethodDecoder& method(Format format) {
        std::unique_ptr<MethodDecoder>& made = methods[static_cast<std::size_t>(format)];
        if (!made) made = make_decoder(format, settings);
        return *made;
    }

    // Runs `use(method, request)` if the unit holds a document.
    template <class Use>
    Decoded run(ByteView unit, UnitDetails* details, const Use& use) {
        if (settings.iso) return run_iso(unit, details, use);
        const Decoded result = reader.read(unit);
        DecodeRequest& request = reader.request();
        request.details = details;
        request.direct = nullptr;
        try {
            if (settings.key && result == Decoded::document && reader.unit().header.format != Format::grammar)
                method(Format::grammar).pass_foreign_unit();
            if (result == Decoded::document) use(method(reader.unit().header.format), request);
            if (reader.is_restatement()) restate(request);
        } catch (const Error&) {
            reader.restart();
            throw;
        }
        return result;
    }

    Decoded decode(ByteView unit, EventSink& sink, DirectSink* direct, UnitDetails* details = nullptr) {
        return run(unit, details, [&](MethodDecoder& decoder, DecodeRequest& request) {
            request.direct = direct;
            decoder.decode(request, sink);
        });
    }

    std::size_t decode_all(ByteView stream, EventSink& sink, DirectSink* direct) {
        if (stream.empty()) fail(ErrorCode::corrupt, "the stream is empty");
        std::size_t count = 0;
        for (std::size_t offset = 0; offset < stream.size();) {
            const auto unit = first_unit(stream.subspan(offset), offset, settings.iso, settings.limits);
            if (!unit) fail_cut_short(offset, stream.size() - offset);
            try {
                if (offset == 0 && !settings.iso) reader.start_stream(*unit);
                count += decode(*unit, sink, direct) == Decoded::document ? 1U : 0U;
            } catch (const Error& error) {
                throw error.within({"", 0, offset});
            }
            offset += unit->size();
        }
        finish();
        return count;
    }

    void finish() {
        for (const auto& each : methods) {
            if (each) each->finish();
        }
    }

    void forget_document() {
        if (built.id_count() > 1) built.clear();
        current = &built;
    }

    // The deltas that follow build on the repeated key unit, so the method has to see it.
    void restate(const DecodeRequest& request) {
        EventSink nobody;
        MethodDecoder& decoder = method(reader.unit().header.format);
        if (decoder.apply(request) == nullptr) decoder.decode(request, nobody);
    }

    template <class Use>
    Decoded run_iso(ByteView unit, UnitDetails* details, const Use& use) {
        DecodeRequest request;
        request.payload = unit;
        request.details = details;
        use(iso(), request);
        return iso().outcome();
    }

    IsoDecoder& iso() { return static_cast<IsoDecoder&>(method(Format::iso)); }

    void show(const Tree& tree, const Timing& at) {
        current = &tree;
        timing = at;
        watches.notify(tree, at);
    }

    DecoderSettings settings;
    UnitReader reader;
    std::array<std::unique_ptr<MethodDecoder>, 5> methods;
    Tree built;
    const Tree* current = &built;
    Timing timing;
    WatchList watches;
};

Decoder::Decoder(DecoderSettings settings) : state_(std::make_unique<State>(std::move(settings))) {}
Decoder::Decoder(Decoder&& other) noexcept = default;
Decoder& Decoder::operator=(Decoder&& other) noexcept = default;
Decoder::~Decoder() = default;

Decoded Decoder::decode(ByteView unit, EventSink& sink) { return state_->decode(unit, sink, nullptr); }

Decoded Decoder::decode(ByteView unit, EventSink& sink, UnitDetails& details) {
    details = {};
    const Decoded result = state_->decode(unit, sink, nullptr, &details);
    if (!state_->settings.iso) add_envelope_parts(state_->reader.unit(), details);
    return result;
}

Decoded Decoder::decode_direct(ByteView unit, DirectSink& sink) { return state_->decode(unit, sink, &sink); }
std::size_t Decoder::decode_all(ByteView stream, EventSink& sink) { return state_->decode_all(stream, sink, nullptr); }

std::size_t Decoder::decode_all_direct(ByteView stream, DirectSink& sink) {
    return state_->decode_all(stream, sink, &sink);
}

Decoded Decoder::apply(ByteView unit) {
    State& state = *state_;
    try {
        return state.run(unit, nullptr, [&state](MethodDecoder& method, const DecodeRequest& request) {
            decode_to_trees(method, request, state.built,
                            [&state](const Tree& tree, const Timing& at) { state.show(tree, at); });
        });
    } catch (const Error&) {
        state.forget_document();
        throw;
    }
}

const Tree& Decoder::document() const { return *state_->current; }
const Timing& Decoder::timing() const { return state_->timing; }
void Decoder::watch(Path path, Watcher watcher) { state_->watches.add(std::move(path), std::move(watcher)); }

void Decoder::finish() { state_->finish(); }

void Decoder::flush() {
    if (state_->settings.iso) state_->iso().flush();
    state_->reader.restart();
    state_->forget_document();
}

}  // namespace bimxml
