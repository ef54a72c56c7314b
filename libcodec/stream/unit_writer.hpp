// The part of encoding that is the same for every method: envelopes, order, embedded schemas, and when a key unit is
// due.
#pragma once

#include "method/method.hpp"
#include "stream/envelope.hpp"

namespace bimxml {

class UnitWriter {
public:
    explicit UnitWriter(const EncoderSettings& settings) : settings_(settings) {}

    bool is_key_due(const Timing& timing) const;
    void force_key(bool with_schema);

    // `repeat` marks a key unit that says again what the last unit said.
    Unit write(Payload payload, bool repeat = false);
    Unit write_single(Payload payload);

private:
    UnitHeader header_for(const Payload& payload) const;
    ByteView attachment_for(const Payload& payload, bool always);
    void check_size(const Payload& payload, ByteView attachment) const;

    const EncoderSettings& settings_;
    Chain chain_;
    bool key_forced_ = true;
    bool schema_forced_ = true;
    std::uint64_t since_key_ = 0;
    std::uint64_t since_schema_ = 0;
    std::optional<Time> key_time_;
    std::shared_ptr<const Resource> packed_;
    Bytes attachment_;
};

}  // namespace bimxml
