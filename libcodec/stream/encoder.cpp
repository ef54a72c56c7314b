#include "bimxml/encoder.hpp"

#include "bimxml/xml.hpp"
#include "bits/bytes.hpp"
#include "method/edits.hpp"
#include "stream/methods.hpp"
#include "stream/unit_writer.hpp"
#include "xml/text/tree_check.hpp"

namespace bimxml {
namespace {

EncoderSettings checked(EncoderSettings settings) {
    const Format format = settings.format;
    const auto refuse = [](bool wrong, const char* why) {
        if (wrong) fail(ErrorCode::usage, why);
    };
    const bool is_bim = format == Format::bim || format == Format::iso;
    const bool has_levels = format == Format::bim || format == Format::xeus;
    const bool models_text = settings.level == Level::best && settings.text == TextBackend::automatic;
    refuse(settings.strict && !settings.schema, "strict checking needs a schema");
    refuse(format == Format::iso && !settings.schema, "the iso format needs a schema");
    refuse(settings.key && format != Format::grammar, "only the grammar format can be protected with a key");
    refuse(settings.sheet && format != Format::xeus, "a sheet is for the xeus format");
    refuse(!settings.fragments.empty() && !is_bim, "only the bim and iso formats have fragments");
    refuse(settings.model && format != Format::xpst && !(has_levels && models_text),
           "a model is for the xpst format, or for the best level of bim and xeus");
    for (const Path& path : settings.fragments) refuse(path.selects_attributes(), "a fragment must be an element");
    return settings;
}

void rebuild(const Tree& from, Tree& to) {
    TreeBuilder builder(to);
    from.replay(builder);
}

}  // namespace

struct Encoder::State {
    explicit State(EncoderSettings given)
        : settings(checked(std::move(given))),
          method(make_encoder(settings)),
          writer(settings),
          reader(settings.limits) {
        current.set_limits(settings.limits);
        next.set_limits(settings.limits);
    }

    // Text is well-formed once it is read, but a tree can hold what no decoder would take.
    void take_tree(const Tree& document) {
        rebuild(document, next);
        if (next.root() != no_node) check_writable(next);
    }

    void check_next() const {
        if (next.root() == no_node) fail(ErrorCode::usage, "a document needs a root element");
        if (settings.strict) settings.schema->check(next);
    }

    void prepare_next() {
        check_next();
        if (settings.strip) strip(next);
    }

    // Seals what `produce` makes. If anything fails, the method may be ahead of the stream, so a key unit follows.
    template <class Produce>
    std::vector<Unit> send(const Produce& produce, bool repeat = false) {
        std::vector<Unit> units;
        try {
            payloads.clear();
            produce();
            for (Payload& payload : payloads) units.push_back(writer.write(std::move(payload), repeat));
        } catch (...) {
            writer.force_key(false);
            throw;
        }
        return units;
    }

    std::vector<Unit> send_next(const Timing& timing) {
        prepare_next();
        std::vector<Unit> units = send([&] { method->encode(next, {timing, writer.is_key_due(timing)}, payloads); });
        current.swap(next);
        return units;
    }

    Bytes send_single(const Timing& timing) {
        prepare_next();
        writer.force_key(true);
        payloads.clear();
        method->encode(next, {timing, true, true}, payloads);
        method->finish(payloads);
        Bytes out = method->header();
        for (Payload& payload : payloads) {
            Unit unit = writer.write_single(std::move(payload));
            if (out.empty()) {
                out = std::move(unit.bytes);
            } else {
                put_bytes(out, unit.bytes);
            }
        }
        return out;
    }

    EncoderSettings settings;
    std::unique_ptr<MethodEncoder> method;
    UnitWriter writer;
    XmlReader reader;
    Tree current;
    Tree next;
    std::vector<Payload> payloads;
};

Encoder::Encoder(EncoderSettings settings) : state_(std::make_unique<State>(std::move(settings))) {}
Encoder::Encoder(Encoder&& other) noexcept = default;
Encoder& Encoder::operator=(Encoder&& other) noexcept = default;
Encoder::~Encoder() = default;

Bytes Encoder::header() const { return state_->method->header(); }
void Encoder::force_key(bool with_schema) { state_->writer.force_key(with_schema); }

std::vector<Unit> Encoder::encode(std::string_view xml, const Timing& timing) {
    state_->reader.read(xml, state_->next);
    return state_->send_next(timing);
}

std::vector<Unit> Encoder::encode(const Tree& document, const Timing& timing) {
    state_->take_tree(document);
    return state_->send_next(timing);
}

Bytes Encoder::encode_single(std::string_view xml, const Timing& timing) {
    state_->reader.read(xml, state_->next);
    return state_->send_single(timing);
}

Bytes Encoder::encode_single(const Tree& document, const Timing& timing) {
    state_->take_tree(document);
    return state_->send_single(timing);
}

std::vector<Unit> Encoder::update(std::span<const Update> updates, const Timing& timing) {
    State& state = *state_;
    Tree edited = state.current;
    for (const Update& update : updates) {
        resolve(update, edited, state.settings.limits, [&edited](const Edit& edit) { apply_edit(edit, edited); });
    }
    rebuild(edited, state.next);
    if (state.writer.is_key_due(timing) || state.settings.strip) return state.send_next(timing);
    state.check_next();
    const Tree* after = nullptr;
    std::vector<Unit> units = state.send([&] {
        after = state.method->update(updates, {timing, false}, state.payloads);
    });
    if (after == nullptr) return state.send_next(timing);
    state.current = *after;
    return units;
}

std::vector<Unit> Encoder::repeat(const Timing& timing) {
    State& state = *state_;
    if (state.current.root() == no_node || state.settings.format == Format::grammar) return {};
    rebuild(state.current, state.next);
    state.current.swap(state.next);
    return state.send([&] { state.method->encode(state.current, {timing, true}, state.payloads); }, true);
}

std::vector<Unit> Encoder::finish() {
    return state_->send([this] { state_->method->finish(state_->payloads); });
}

}  // namespace bimxml
