// The part of decoding that is the same for every method: checking envelopes, keeping order, finding resources.
#pragma once

#include "method/method.hpp"
#include "stream/envelope.hpp"

namespace bimxml {

class UnitReader {
public:
    explicit UnitReader(const DecoderSettings& settings);

    // Whether the unit is to be decoded. If it is, or if it repeats the current state, request() describes it.
    Decoded read(ByteView unit);

    const OpenUnit& unit() const { return unit_; }
    DecodeRequest& request() { return request_; }
    // Whether the last unit was a key unit that says again what the one before it said.
    bool is_restatement() const { return restatement_; }

    // `first` begins a whole stream, so it is no duplicate of the last unit of another.
    void start_stream(ByteView first);
    // Waits for the next key unit, without a warning.
    void restart();

private:
    Decoded read_delta();
    void find_resources();
    std::shared_ptr<const Resource> find(ResourceKind kind, Fingerprint fingerprint, ByteView attachment);
    void warn_of_loss(const char* what);

    const DecoderSettings& settings_;
    std::shared_ptr<const Resources> resources_;
    std::vector<std::shared_ptr<const Resource>> embedded_;  // the last few
    OpenUnit unit_;
    DecodeRequest request_;
    Chain chain_;
    Format format_ = Format::bim;
    bool warned_ = false;
    bool restatement_ = false;
};

}  // namespace bimxml
