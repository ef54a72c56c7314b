// Pairing the entries of two sequences in order.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace bimxml::bim {

struct Pairing {
    std::uint32_t before = 0;
    std::uint32_t after = 0;
};

// Finds a common subsequence of equal keys, in rising order. It is a longest one where the sequences differ by few
// edits; otherwise a cheaper method keeps the time near linear.
class Aligner {
public:
    void align(std::span<const std::uint64_t> before, std::span<const std::uint64_t> after, std::vector<Pairing>& out);

private:
    bool align_few_edits(std::span<const std::uint64_t> before, std::span<const std::uint64_t> after,
                         std::vector<Pairing>& out);
    static void align_by_occurrence(std::span<const std::uint64_t> before, std::span<const std::uint64_t> after,
                                    std::vector<Pairing>& out);

    std::vector<std::int64_t> reach_;
};

}  // namespace bimxml::bim
