// Putting payloads into envelopes and taking them out. docs/format/envelope.md has the layout.
#pragma once

#include "bimxml/unit.hpp"

namespace bimxml {

// The header's sizes are ignored.
Unit seal(const UnitHeader& header, ByteView attachment, ByteView payload);

struct OpenUnit {
    UnitHeader header;
    ByteView attachment;
    ByteView payload;
    std::uint32_t checksum = 0;
};

// Throws Error unless `unit` is exactly one unit with the right checksum.
OpenUnit open_unit(ByteView unit, const Limits& limits);

// Where a stream stands: what the next key or delta unit has to say to follow on.
class Chain {
public:
    // Seals the next unit, filling in its order and link.
    Unit extend(UnitHeader header, ByteView attachment, ByteView payload);

    void pass(const OpenUnit& unit) { pass(unit.header.order, unit.checksum); }
    void forget() { started_ = false; }

    bool started() const { return started_; }
    bool is_last(const OpenUnit& unit) const { return started_ && unit.checksum == checksum_; }
    bool is_next(const UnitHeader& header) const { return started_ && header.order == next_order_; }
    bool is_built_on_last(const UnitHeader& header) const { return is_next(header) && header.link == link(); }

private:
    std::uint32_t link() const { return checksum_ & 0xFFFFFF; }

    void pass(std::uint8_t order, std::uint32_t checksum) {
        started_ = true;
        next_order_ = static_cast<std::uint8_t>(order + 1);
        checksum_ = checksum;
    }

    bool started_ = false;
    std::uint8_t next_order_ = 0;
    std::uint32_t checksum_ = 0;
};

}  // namespace bimxml
