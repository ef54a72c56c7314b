#include "bim/iso/layout.hpp"

#include <numeric>

namespace bimxml::iso {

using xsd::Particle;
using xsd::Term;

// Recursive; loading bounds the depth of particles.
class Layout::Builder {
public:
    Builder(const SchemaTables& tables, std::span<const xsd::Step> steps, std::vector<Slot>& slots,
            const Limits& limits)
        : tables_(tables), steps_(steps), slots_(slots), limits_(limits) {}

    // Writes all occurrences of a particle at `depth`. They hold the steps from the next one up to `end`.
    void run(Index index, std::uint32_t depth, std::size_t end) {
        const Particle& particle = tables_.particles[index];
        std::uint64_t count = 0;
        for (std::size_t at = next_; at < end; at = end_of(at, end, 2 * depth + 1)) ++count;
        count = std::max<std::uint64_t>(count, particle.min);
        if (particle.min == 0) put_flag(codes, count != 0);
        if (count != 0 && particle.max > 1) put_count(codes, count, particle.min, particle.max);
        for (; count != 0; --count) {
            const std::uint64_t before = size();
            occurrence(index, depth, end_of(next_, end, 2 * depth + 1));
            if (size() == before) break;
            if (codes.bit_count() / 8 + (slots_.size() - next_) * sizeof(Slot) > limits_.max_unit_size)
                fail_unit_size(limits_);
        }
    }

    BitWriter codes;

private:
    std::uint64_t size() const { return codes.bit_count() + slots_.size(); }

    // The end of the steps from `at` on that are bound by more than `bond`.
    std::size_t end_of(std::size_t at, std::size_t end, std::uint32_t bond) const {
        if (at == end) return end;
        for (++at; at < end && steps_[at].bond > bond;) ++at;
        return at;
    }

    // The member of `group` that holds the next step, or none if there is no step before `end`.
    Index next_member(Index group, std::size_t end) const {
        Index member = next_ < end ? steps_[next_].leaf : none;
        while (member != none && tables_.particles[member].parent != group) member = tables_.particles[member].parent;
        return member;
    }

    void member(Index group, Index index, std::uint32_t depth, std::size_t end) {
        run(index, depth + 1, next_member(group, end) == index ? end_of(next_, end, 2 * depth + 2) : next_);
    }

    void occurrence(Index index, std::uint32_t depth, std::size_t end) {
        const Particle& particle = tables_.particles[index];
        if (particle.term == Term::leaf) {
            slots_.push_back({codes.bit_count(), index, next_ < end ? static_cast<Index>(next_++) : none});
        } else if (particle.term == Term::sequence) {
            for (Index i = 0; i < particle.members.count; ++i) member(index, particle.members.first + i, depth, end);
        } else if (particle.term == Term::choice) {
            choice(index, depth, end);
        } else {
            all(index, depth, end);
        }
    }

    void choice(Index group, std::uint32_t depth, std::size_t end) {
        const xsd::Range members = tables_.particles[group].members;
        Index chosen = next_member(group, end);
        for (Index i = 0; chosen == none && i < members.count; ++i) {
            if (tables_.particles[members.first + i].emptiable()) chosen = members.first + i;
        }
        if (chosen == none) chosen = members.first;
        put_choice(codes, chosen - members.first, members.count);
        member(group, chosen, depth, end);
    }

    // The absent members come last, in their order.
    void all(Index group, std::uint32_t depth, std::size_t end) {
        std::vector<Index> left(tables_.particles[group].members.count);
        std::iota(left.begin(), left.end(), tables_.particles[group].members.first);
        while (!left.empty()) {
            auto chosen = std::find(left.begin(), left.end(), next_member(group, end));
            if (chosen == left.end()) chosen = left.begin();
            put_choice(codes, static_cast<std::uint64_t>(chosen - left.begin()), left.size());
            member(group, *chosen, depth, end);
            left.erase(chosen);
        }
    }

    const SchemaTables& tables_;
    std::span<const xsd::Step> steps_;
    std::vector<Slot>& slots_;
    const Limits& limits_;
    std::size_t next_ = 0;
};

Layout::Layout(const SchemaTables& tables, Index type, std::span<const xsd::Step> steps, const Limits& limits)
    : step_count_(steps.size()) {
    if (tables.types[type].particle == none) return;
    Builder builder(tables, steps, slots_, limits);
    builder.run(tables.types[type].particle, 0, steps.size());
    size_ = builder.codes.bit_count();
    codes_ = builder.codes.finish();
}

void Layout::copy_codes(std::size_t slot, BitWriter& out) {
    const std::uint64_t end = slot < slots_.size() ? slots_[slot].codes_end : size_;
    BitReader in(codes_);
    in.skip(copied_);
    copy_bits(in, end - copied_, out);
    copied_ = end;
}

}  // namespace bimxml::iso
