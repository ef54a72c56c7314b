// Decodes path data and lists of points, to text or to numbers.
#pragma once

#include "xeus/value/path.hpp"
#include "xeus/value/spelling_reader.hpp"

namespace bimxml::xeus {

class PathReader {
public:
    explicit PathReader(SymbolReader& in) : in_(in) {}

    // Forgets the segments that later paths could copy.
    void clear() { segment_count_ = step_count_ = 0; }

    // Reads the geometry of one path, for one of the two functions that follow.
    void read(const ValueRule& rule, PathState& state);
    void spell(bool has_letters, SpellingReader& out) const;
    Numbers numbers(bool has_letters, Arena& arena);
    // Its text has at least this many bytes.
    std::size_t least_size() const { return std::max(segment_count_ - first_segment_, step_count_ - first_step_); }

private:
    void reserve(std::uint64_t segments, std::uint64_t steps);
    void grow(std::uint64_t segments, std::uint64_t steps);
    void read_run(unsigned operation, StepContext& context, WayBack& way_back);
    void read_steps(unsigned command, std::size_t count, StepContext& context);
    std::uint64_t read_tail(unsigned digits);
    void copy(const CopySource& source, std::uint64_t length);
    void copy_forwards(std::size_t from, std::size_t length);
    void copy_backwards(std::size_t from, std::size_t length);
    std::span<const Segment> current() const {
        return std::span(segments_.data(), segment_count_).subspan(first_segment_);
    }

    SymbolReader& in_;
    PathTables tables_;
    std::array<unsigned, 2> scales_{};
    std::vector<Segment> segments_;
    std::vector<Step> steps_;
    Bytes places_;
    std::size_t segment_count_ = 0;
    std::size_t step_count_ = 0;
    std::size_t first_segment_ = 0;
    std::size_t first_step_ = 0;
};

}  // namespace bimxml::xeus
