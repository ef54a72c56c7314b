#include "grammar/grammar_method.hpp"

#include <algorithm>

#include "grammar/block_writer.hpp"
#include "grammar/payload.hpp"
#include "grammar/player.hpp"

namespace bimxml {
namespace grammar {
namespace {

// About that of its text.
std::size_t rough_size(const Tree& tree) {
    std::size_t size = 0;
    for (NodeId id = 0; id < tree.id_count(); ++id)
        size += tree.value(id).size() + tree.lead(id).size() + tree.name(id).local.size() + 4;
    return size;
}

// `span`, lasting until `next` has ended.
Timing extended(const Timing& span, const Timing& next) {
    if (!span.time) return {};
    if (!next.time) return span;
    const Time until = *next.time - *span.time + next.duration.value_or(Time(0));
    return {span.time, std::clamp(until, span.duration.value_or(Time(0)), Time(time_bound - 1))};
}

class ArchiveEncoder final : public MethodEncoder {
public:
    explicit ArchiveEncoder(const EncoderSettings& settings)
        : settings_(settings), held_(settings), payloads_(settings.key) {}

    void encode(const Tree& document, const EncodeRequest& request, std::vector<Payload>& out) override {
        if (request.single || rough_size(document) > held_.block_size()) return encode_alone(document, request, out);
        held_.add(document, request.timing);
        span_ = held_count_++ == 0 ? request.timing : extended(span_, request.timing);
        if (held_.has_enough() || is_overdue(request.timing)) send_held(false, out);
    }

    void flush(std::vector<Payload>& out) override {
        if (held_count_ != 0) send_held(false, out);
    }

    void finish(std::vector<Payload>& out) override {
        if (held_count_ != 0 || payloads_.is_unfinished()) send_held(true, out);
    }

private:
    // A document that proves too large for a unit must not take those that are held back with it.
    void encode_alone(const Tree& document, const EncodeRequest& request, std::vector<Payload>& out) {
        BlockWriter writer(settings_);
        writer.add(document, request.timing);
        std::vector<Bytes> blocks = writer.take();
        std::uint64_t size = max_header_size + PayloadWriter::head_bound;
        for (const Bytes& block : blocks) size += block.size() + PayloadWriter::block_overhead;
        if (size > settings_.limits.max_unit_size) fail_unit_size(settings_.limits);
        flush(out);
        send(std::move(blocks), request.single, request.timing, out);
    }

    bool is_overdue(const Timing& now) const {
        return settings_.key_time > Time(0) && span_.time && now.time && *now.time - *span_.time >= settings_.key_time;
    }

    void send_held(bool is_last, std::vector<Payload>& out) {
        send(held_.take(), is_last, held_count_ != 0 ? span_ : Timing{}, out);
        held_count_ = 0;
    }

    void send(std::vector<Bytes> blocks, bool is_last, const Timing& timing, std::vector<Payload>& out) {
        Payload& payload = out.emplace_back();
        payload.bytes = payloads_.write(std::move(blocks), is_last);
        if (!settings_.key) payload.timing = timing;
    }

    EncoderSettings settings_;
    BlockWriter held_;
    std::size_t held_count_ = 0;
    Timing span_;  // from the first document that is held to the end of the last
    PayloadWriter payloads_;
};

class ArchiveDecoder final : public MethodDecoder {
public:
    explicit ArchiveDecoder(const DecoderSettings& settings)
        : limits_(settings.limits), payloads_(settings.key), player_(settings.limits) {}

    void decode(const DecodeRequest& request, EventSink& sink) override {
        if (!request.key) fail_corrupt("the grammar format has no delta units");
        MemorySource source(request.payload);
        const BlockPlace first = payloads_.open(source, 0, request.payload.size());
        // A changed block shows before the first event.
        std::array<std::uint64_t, Block::section_names.size()> sizes{};
        std::uint64_t expansion = 0;
        for (BlockPlace place = first; payloads_.has(place);) {
            block_.open(payloads_.read(place, buffer_));
            block_.count_expansion(expansion, limits_);
            for (std::size_t i = 0; i < sizes.size(); ++i) sizes[i] += block_.coded_size(i);
        }
        if (request.details != nullptr) describe(sizes, request.payload.size(), *request.details);
        player_.start(sink, Player::Extent::documents);
        for (BlockPlace place = first; payloads_.has(place);) {
            block_.open(payloads_.read(place, buffer_));
            block_.read_structure(limits_);
            block_.text().expand();
            block_.values().expand();
            player_.play(block_);
        }
        if (!player_.at_rest()) fail_corrupt("a unit ends within a document");
    }

    void pass_foreign_unit() override { payloads_.pass_unprotected(); }
    void finish() override { payloads_.finish(); }

private:
    void describe(std::span<const std::uint64_t> sizes, std::uint64_t rest, UnitDetails& details) const {
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            details.parts.push_back({std::string(Block::section_names[i]), sizes[i]});
            rest -= sizes[i];
        }
        details.parts.push_back({payloads_.is_protected() ? "protection" : "framing", rest});
    }

    Limits limits_;
    PayloadReader payloads_;
    Player player_;
    Block block_;
    Bytes buffer_;
};

}  // namespace
}  // namespace grammar

std::unique_ptr<MethodEncoder> make_grammar_encoder(const EncoderSettings& settings) {
    return std::make_unique<grammar::ArchiveEncoder>(settings);
}

std::unique_ptr<MethodDecoder> make_grammar_decoder(const DecoderSettings& settings) {
    return std::make_unique<grammar::ArchiveDecoder>(settings);
}

}  // namespace bimxml
