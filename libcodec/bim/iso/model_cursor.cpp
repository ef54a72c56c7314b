#include "bim/iso/model_cursor.hpp"

#include <numeric>

namespace bimxml::iso {

using xsd::Particle;
using xsd::Term;

// The lowest place in Type::children of a leaf within the particle.
Index ModelCursor::first_place(Index particle, const xsd::Type& type) const {
    Index lowest = none;
    for (std::vector<Index> pending{particle}; !pending.empty();) {
        const Particle& at = tables_.particles[pending.back()];
        pending.pop_back();
        if (at.term == Term::leaf) lowest = std::min(lowest, at.child() - type.children.first);
        for (Index i = 0; i < at.members.count; ++i) pending.push_back(at.members.first + i);
    }
    return lowest;
}

// The model of an extension is a sequence of its base's model and its own.
void ModelCursor::start(const xsd::Type& type, Index inherited) {
    if (type.particle == none || (inherited != 0 && inherited >= type.children.count)) return;
    if (inherited == 0) return push(type.particle);
    for (Index at = type.particle;;) {
        const Particle& pair = tables_.particles[at];
        if (pair.term != Term::sequence || pair.members.count != 2 || pair.max != 1) {
            fail(ErrorCode::unsupported, "an element is sent in parts by schema, and its type cannot be split so");
        }
        push(pair.members.first + 1);
        if (first_place(pair.members.first + 1, type) <= inherited) return;
        at = pair.members.first;
    }
}

bool ModelCursor::begin_occurrence(Run& run) {
    const Particle& particle = tables_.particles[run.particle];
    if (!run.counted) {
        run.counted = true;
        const bool present = particle.min != 0 || get_flag(in_);
        run.count = !present ? 0 : particle.max == 1 ? 1 : get_count(in_, particle.min, particle.max);
    }
    if (in_.overrun()) fail_stream("it ends within an element");
    const std::uint64_t progress = reading_.values.progress(in_);
    const std::uint64_t built = reading_.description.built();
    if (run.begun != 0 && progress == run.progress) {
        // Occurrences that take no bits are all alike: the rest is nothing, or of a size that is known at once.
        if (built == run.built) return false;
        reading_.description.check_room(run.count - run.begun, built - run.built);
    }
    if (run.begun == run.count) return false;
    ++run.begun;
    run.progress = progress;
    run.built = built;
    run.members_done = 0;
    run.left.resize(particle.term == Term::all ? particle.members.count : 0);
    std::iota(run.left.begin(), run.left.end(), particle.members.first);
    return true;
}

// None at the end of the occurrence.
Index ModelCursor::next_member(Run& run) {
    const Particle& group = tables_.particles[run.particle];
    if (run.begun == 0 || run.members_done == (group.term == Term::choice ? 1 : group.members.count)) return none;
    const Index done = run.members_done++;
    if (group.term == Term::sequence) return group.members.first + done;
    if (group.term == Term::choice) return group.members.first + get_choice(in_, group.members.count);
    const auto chosen = run.left.begin() + get_choice(in_, run.left.size());
    const Index member = *chosen;
    run.left.erase(chosen);
    return member;
}

std::optional<ModelCursor::Child> ModelCursor::next(std::size_t floor) {
    while (runs_.size() > floor) {
        Run& run = runs_.back();
        const Particle& particle = tables_.particles[run.particle];
        if (const Index member = next_member(run); member != none) {
            push(member);
        } else if (!begin_occurrence(run)) {
            runs_.pop_back();
        } else if (particle.term == Term::leaf) {
            return Child{particle.child(), run.begun - 1};
        }
    }
    return std::nullopt;
}

}  // namespace bimxml::iso
