// Finds earlier runs of path segments, forwards and backwards.
#pragma once

#include "xeus/value/path.hpp"

namespace bimxml::xeus {

struct PathHistory {
    std::vector<Segment> segments;
    std::vector<Step> steps;
};

class PathMatcher {
public:
    struct Match {
        CopySource source;
        std::size_t length = 0;
        bool resumes = false;
        float gain = 0;  // in bits
    };

    // `depth` is how many candidates are tried at each place.
    PathMatcher(const PathHistory& history, unsigned depth) : history_(history), depth_(depth) {}

    void clear();
    // Takes in the segments that were added to the history.
    void extend();
    // The best copy for the segments from `position` on. Its length is 0 if none is worth its bits.
    Match find(std::size_t position, const CopySource& last);

private:
    struct Entry {
        std::uint32_t hash = 0;
        std::uint32_t hash_backwards = 0;
        std::uint32_t earlier = 0;  // one more than the last position with the same key
        double bits_before = 0;     // the estimated cost of all earlier segments
    };

    float bits_of(const Step& step) const;
    bool is_long(std::size_t position) const;
    bool matches(std::size_t position, std::size_t source, bool backwards) const;
    void consider(std::size_t position, const CopySource& source, bool resumes, Match& best) const;
    void index_up_to(std::size_t position);

    const PathHistory& history_;
    unsigned depth_;
    std::vector<Entry> entries_{1};  // one more than there are segments
    std::vector<std::uint32_t> heads_;
    std::size_t indexed_ = 0;
    std::array<std::uint32_t, bin_count> bin_counts_{};
    std::array<float, bin_count> bin_bits_{};
};

}  // namespace bimxml::xeus
