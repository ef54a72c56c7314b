// Standard BiM as a method's decoder.
#include "bim/iso/iso_method.hpp"
#include "bim/iso/presenter.hpp"
#include "bim/iso/updater.hpp"

namespace bimxml {
namespace iso {
namespace {

class UnitDecoder final : public IsoDecoder {
public:
    explicit UnitDecoder(DecoderSettings settings) : settings_(std::move(settings)) {}

    void decode(const DecodeRequest& request, EventSink& sink) override {
        const ByteView unit = request.payload;
        outcome_ = Decoded::nothing;
        // An access unit that starts with a zero has no more to it.
        if (!stream_ || (unit.size() > 1 && unit[0] == 0)) return start(unit, request.details);
        if (!in_step_ && !stream_->updater.starts_afresh(unit)) {
            outcome_ = Decoded::waiting;
            return;
        }
        in_step_ = false;
        stream_->updater.apply(unit, request.details);
        in_step_ = true;
        const Description& description = stream_->reading.description;
        if (description.root() == none || description[description.root()].deferred) return;
        outcome_ = Decoded::document;
        present(stream_->reading, request.timing, sink);
    }

    Decoded outcome() const override { return outcome_; }
    void flush() override { in_step_ = false; }

private:
    struct Stream {
        Stream(const DecoderInit& init, const DecoderSettings& settings)
            : reading(init, settings), updater(reading, init.initial_description) {}

        Reading reading;
        Updater updater;
    };

    void start(ByteView bytes, UnitDetails* details) {
        stream_.reset();
        const std::optional<DecoderInit> init = read_decoder_init(bytes, settings_.limits);
        if (!init || init->size != bytes.size()) fail_corrupt("the DecoderInit is not as long as its parts");
        stream_ = std::make_unique<Stream>(*init, settings_);
        in_step_ = true;
        if (details != nullptr) details->parts = {{"DecoderInit", bytes.size()}};
    }

    DecoderSettings settings_;
    std::unique_ptr<Stream> stream_;
    bool in_step_ = false;
    Decoded outcome_ = Decoded::nothing;
};

}  // namespace
}  // namespace iso

std::unique_ptr<IsoDecoder> make_iso_decoder(const DecoderSettings& settings) {
    return std::make_unique<iso::UnitDecoder>(settings);
}

std::optional<std::uint64_t> iso_unit_size(ByteView bytes, bool first, const Limits& limits) {
    if (!first) return iso::access_unit_size(bytes, limits);
    const std::optional<iso::DecoderInit> init = iso::read_decoder_init(bytes, limits);
    return init ? std::optional<std::uint64_t>(init->size) : std::nullopt;
}

}  // namespace bimxml
