#include "xeus/value/path_matcher.hpp"

#include <cmath>

#include "bits/hash_index.hpp"

namespace bimxml::xeus {
namespace {

constexpr std::size_t head_count = 1U << 16;

// Estimates of what a copy costs besides its distance and length, the run that it interrupts included.
constexpr float bits_for_a_copy = 15;
constexpr float bits_for_resuming = 11;
// Contexts make steps cheaper than their frequencies say.
constexpr float context_gain = 0.9F;

std::uint64_t size_of(const Step& step) { return std::min(step.delta, step.negated().delta); }

std::size_t key_of(std::uint32_t first, std::uint32_t second) {
    return hash_mix(first, std::uint64_t{second} << 32) % head_count;
}

}  // namespace

void PathMatcher::clear() {
    if (indexed_ != 0) heads_.assign(head_count, 0);
    entries_.assign(1, {});
    indexed_ = 0;
    bin_counts_ = {};
}

float PathMatcher::bits_of(const Step& step) const {
    const float sign = step.delta == 0 ? 0 : 1;
    return (bin_bits_[bin_of(size_of(step))] + sign) * context_gain + 3.3F * static_cast<float>(step.tail % 64);
}

void PathMatcher::extend() {
    const std::size_t first = entries_.size() - 1;
    if (first == history_.segments.size()) return;
    heads_.resize(head_count);
    for (std::size_t i = history_.segments[first].first; i < history_.steps.size(); ++i) {
        ++bin_counts_[bin_of(size_of(history_.steps[i]))];
    }
    for (unsigned bin = 0; bin < bin_count; ++bin) {
        if (bin_counts_[bin] == 0) continue;
        const float share = static_cast<float>(bin_counts_[bin]) / static_cast<float>(history_.steps.size());
        bin_bits_[bin] = static_cast<float>(raw_bits_of(bin)) - std::log2(share);
    }
    for (std::size_t position = first; position < history_.segments.size(); ++position) {
        const Segment& segment = history_.segments[position];
        const std::size_t count = arguments_of(segment.command).size();
        const bool changes = position == 0 || history_.segments[position - 1].command != segment.command;
        float bits = changes ? 3 : 0;
        std::uint64_t forwards = segment.command;
        std::uint64_t backwards = segment.command;
        for (std::size_t i = 0; i < count; ++i) {
            const Step& step = history_.steps[segment.first + i];
            const Step back = history_.steps[segment.first + (count == 7 ? i : mirrored(i, count))].negated();
            forwards = hash_mix(forwards, (step.delta << 5) + (step.tail << 32));
            backwards = hash_mix(backwards, (back.delta << 5) + (back.tail << 32));
            bits += bits_of(step);
        }
        entries_.back().hash = static_cast<std::uint32_t>(forwards);
        entries_.back().hash_backwards = static_cast<std::uint32_t>(backwards);
        entries_.push_back({0, 0, 0, entries_.back().bits_before + bits});
    }
}

// A curve is a key by itself, and shorter segments are keys in pairs.
bool PathMatcher::is_long(std::size_t position) const {
    return arguments_of(history_.segments[position].command).size() > 2;
}

void PathMatcher::index_up_to(std::size_t position) {
    for (; indexed_ < position; ++indexed_) {
        Entry& entry = entries_[indexed_];
        std::uint32_t& head = heads_[key_of(entry.hash, is_long(indexed_) ? 0 : entries_[indexed_ + 1].hash)];
        entry.earlier = head;
        head = static_cast<std::uint32_t>(indexed_ + 1);
    }
}

bool PathMatcher::matches(std::size_t position, std::size_t source, bool backwards) const {
    if (entries_[position].hash != (backwards ? entries_[source].hash_backwards : entries_[source].hash)) return false;
    const Segment& segment = history_.segments[position];
    const Segment& earlier = history_.segments[source];
    if (segment.command != earlier.command || (backwards && !is_reversible(segment.command))) return false;
    const std::size_t count = arguments_of(segment.command).size();
    for (std::size_t i = 0; i < count; ++i) {
        const Step& step = history_.steps[earlier.first + (backwards ? mirrored(i, count) : i)];
        if (history_.steps[segment.first + i] != (backwards ? step.negated() : step)) return false;
    }
    return true;
}

void PathMatcher::consider(std::size_t position, const CopySource& source, bool resumes, Match& best) const {
    std::size_t end = position;
    while (end < history_.segments.size() && source.at(end) < end && matches(end, source.at(end), source.backwards))
        ++end;
    if (end == position) return;
    const float place =
        resumes ? bits_for_resuming : bits_for_a_copy + static_cast<float>(width_of(position - source.at(position)));
    const float cost = place + static_cast<float>(width_of(end - position));
    const float gain = static_cast<float>(entries_[end].bits_before - entries_[position].bits_before) - cost;
    if (gain > best.gain) best = {source, end - position, resumes, gain};
}

PathMatcher::Match PathMatcher::find(std::size_t position, const CopySource& last) {
    constexpr std::size_t long_enough = 256;
    Match best;
    if (position >= history_.segments.size()) return best;
    index_up_to(position);
    consider(position, last, true, best);
    const Entry& here = entries_[position];
    const Entry& next = entries_[position + 1];
    const bool alone = is_long(position);
    const std::array keys{key_of(here.hash, alone ? 0 : next.hash),
                          alone ? key_of(here.hash_backwards, 0) : key_of(next.hash_backwards, here.hash_backwards)};
    for (const bool backwards : {false, true}) {
        std::uint32_t found = heads_[keys[backwards ? 1 : 0]];
        for (unsigned tries = 0; found != 0 && tries < depth_ && best.length < long_enough; ++tries) {
            const std::size_t source = backwards && !alone ? found : found - 1;
            consider(position, CopySource::of(backwards, position, source), false, best);
            found = entries_[found - 1].earlier;
        }
    }
    return best;
}

}  // namespace bimxml::xeus
