#include "schema/content_walk.hpp"

#include "bits/fail.hpp"

namespace bimxml::xsd {
namespace {

constexpr std::size_t max_readings = 256;

}  // namespace

Index element_for(const SchemaTables& tables, Index head, Symbol symbol) {
    const Element& element = tables.elements[head];
    if (element.name == symbol.name) return head;
    if (element.substitutes.count == 0) return none;
    const auto members = slice(tables.indices, element.substitutes);
    const Index global = tables.find_global_element(symbol.name);
    return std::binary_search(members.begin(), members.end(), global) ? global : none;
}

void ContentWalk::start(Index type, bool gaps) {
    root_ = tables_.types[type].particle;
    gaps_ = gaps;
    trails_.clear();
    if (readings_.empty()) readings_.emplace_back();
    readings_[0].levels.clear();
    readings_[0].used.clear();
    readings_[0].trail = none;
    live_ = 1;
}

bool ContentWalk::advance(Symbol symbol) {
    next_live_ = 0;
    wanted_ = &symbol;
    offered_ = nullptr;
    for (std::size_t i = 0; i < live_; ++i) explore(readings_[i]);
    wanted_ = nullptr;
    if (next_live_ == 0) return false;
    readings_.swap(next_);
    live_ = next_live_;
    if (live_ > 1) {
        std::stable_partition(readings_.data(), readings_.data() + live_, [this](const Reading& reading) {
            return tables_.transitions[tables_.particles[reading.levels.back().particle].child()].element != none;
        });
    }
    return true;
}

const ContentWalk::Reading* ContentWalk::ending() {
    wanted_ = nullptr;
    offered_ = nullptr;
    for (std::size_t i = 0; i < live_; ++i) {
        if (explore(readings_[i])) return &readings_[i];
    }
    return nullptr;
}

std::vector<Index> ContentWalk::expected() {
    std::vector<Index> children;
    wanted_ = nullptr;
    offered_ = &children;
    for (std::size_t i = 0; i < live_; ++i) explore(readings_[i]);
    offered_ = nullptr;
    std::sort(children.begin(), children.end());
    children.erase(std::unique(children.begin(), children.end()), children.end());
    return children;
}

const std::vector<Step>& ContentWalk::steps() {
    steps_.clear();
    const Reading* const reading = ending();
    for (Index at = reading == nullptr ? none : reading->trail; at != none; at = trails_[at].before) {
        steps_.push_back(trails_[at].step);
    }
    std::reverse(steps_.begin(), steps_.end());
    return steps_;
}

bool ContentWalk::explore(const Reading& from) {
    path_ = from;
    bond_ = 0;
    if (from.levels.empty()) {
        if (root_ != none) enter(root_);
        return root_ == none || can_skip(root_);
    }
    for (Index member = none; !path_.levels.empty(); path_.levels.pop_back()) {
        const Level level = path_.levels.back();
        const Particle& particle = tables_.particles[level.particle];
        bond_ = 2 * static_cast<std::uint32_t>(path_.levels.size());
        if (member != none && !continue_occurrence(level.particle, member)) return false;
        if (particle.term == Term::all) {
            std::erase_if(path_.used, [&](Index used) { return tables_.particles[used].parent == level.particle; });
        }
        if (level.count < particle.max) {
            --bond_;
            ++path_.levels.back().count;
            begin_occurrence(level.particle);
        }
        if (level.count < least(particle)) return false;
        member = level.particle;
    }
    return true;
}

// Offers the members that can follow `member`. Returns whether the occurrence of the group can end instead.
bool ContentWalk::continue_occurrence(Index group, Index member) {
    const Particle& particle = tables_.particles[group];
    if (particle.term == Term::choice) return true;
    const bool ordered = particle.term == Term::sequence;
    bool complete = true;
    for (Index next = ordered ? member + 1 : particle.members.first;
         next - particle.members.first < particle.members.count && (complete || !ordered); ++next) {
        if (!ordered && is_used(next)) continue;
        enter(next);
        complete = complete && can_skip(next);
    }
    return complete;
}

// Recursive; loading bounds the depth of particles.
void ContentWalk::enter(Index particle) {
    if (wanted_ == nullptr && offered_ == nullptr) return;
    path_.levels.push_back({particle, 1});
    begin_occurrence(particle);
    path_.levels.pop_back();
}

void ContentWalk::begin_occurrence(Index index) {
    const Particle& particle = tables_.particles[index];
    if (particle.term == Term::leaf) take(index);
    for (Index member = particle.members.first; member - particle.members.first < particle.members.count; ++member) {
        enter(member);
        if (particle.term == Term::sequence && !can_skip(member)) break;
    }
}

void ContentWalk::take(Index leaf) {
    const Index child = tables_.particles[leaf].child();
    if (offered_ != nullptr) offered_->push_back(child);
    if (wanted_ == nullptr) return;
    const Transition& move = tables_.transitions[child];
    if (move.element == none ? !tables_.allows(move.wildcard, wanted_->space)
                             : element_for(tables_, move.element, *wanted_) == none) {
        return;
    }
    if (next_live_ == next_.size()) next_.emplace_back();
    Reading& made = next_[next_live_] = path_;
    for (std::size_t depth = 1; depth < made.levels.size(); ++depth) {
        const Index member = made.levels[depth].particle;
        if (tables_.particles[made.levels[depth - 1].particle].term != Term::all || is_used(member)) continue;
        made.used.insert(std::lower_bound(made.used.begin(), made.used.end(), member), member);
    }
    for (std::size_t i = 0; i < next_live_; ++i) {
        if (covers(next_[i], made)) return;
    }
    if (++next_live_ > max_readings) {
        fail(ErrorCode::limit, "the content model allows more than ", max_readings, " readings of these elements");
    }
    made.trail = static_cast<Index>(trails_.size());
    trails_.push_back({{leaf, bond_}, path_.trail});
}

// Whether whatever can follow `b` can also follow `a`.
bool ContentWalk::covers(const Reading& a, const Reading& b) const {
    if (a.levels.back().particle != b.levels.back().particle || a.used != b.used) return false;
    for (std::size_t depth = 0; depth < a.levels.size(); ++depth) {
        const Particle& particle = tables_.particles[a.levels[depth].particle];
        const std::uint32_t mine = a.levels[depth].count;
        const std::uint32_t theirs = b.levels[depth].count;
        if (mine < std::min(theirs, least(particle)) || (mine > theirs && particle.max != unbounded)) return false;
    }
    return true;
}

}  // namespace bimxml::xsd
