// The structure codes of one element's content.
#pragma once

#include "bim/iso/fields.hpp"
#include "schema/content_walk.hpp"

namespace bimxml::iso {

class Layout {
public:
    // A child element, after the codes that select it.
    struct Slot {
        std::uint64_t codes_end = 0;  // in bits
        Index leaf = none;            // particles
        Index step = none;            // which of the given steps; none for a required element that is missing
    };

    // Throws Error (limit) if what the model requires would not fit in a unit.
    Layout(const SchemaTables& tables, Index type, std::span<const xsd::Step> steps, const Limits& limits);

    const std::vector<Slot>& slots() const { return slots_; }
    bool has_gaps() const { return slots_.size() != step_count_; }
    // Copies the codes that have not been copied yet, up to a slot, or with slots().size() all of them.
    void copy_codes(std::size_t slot, BitWriter& out);

private:
    class Builder;

    Bytes codes_;
    std::uint64_t size_ = 0;
    std::uint64_t copied_ = 0;
    std::vector<Slot> slots_;
    std::size_t step_count_;
};

}  // namespace bimxml::iso
