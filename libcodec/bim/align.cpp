#include "bim/align.hpp"

#include <algorithm>
#include <unordered_map>

namespace bimxml::bim {
namespace {

constexpr std::int64_t most_edits = 400;
// Steps allowed for each entry of the sequences, beyond a fixed allowance.
constexpr std::int64_t effort = 24;
constexpr std::uint32_t nothing = 0xFFFFFFFF;

}  // namespace

void Aligner::align(std::span<const std::uint64_t> before, std::span<const std::uint64_t> after,
                    std::vector<Pairing>& out) {
    const auto most = static_cast<std::uint32_t>(std::min(before.size(), after.size()));
    std::uint32_t head = 0;
    std::uint32_t tail = 0;
    while (head < most && before[head] == after[head]) ++head;
    while (head + tail < most && before[before.size() - 1 - tail] == after[after.size() - 1 - tail]) ++tail;
    out.clear();
    if (head + tail < most) {
        const auto old_middle = before.subspan(head, before.size() - head - tail);
        const auto new_middle = after.subspan(head, after.size() - head - tail);
        if (!align_few_edits(old_middle, new_middle, out)) align_by_occurrence(old_middle, new_middle, out);
        for (Pairing& pairing : out) pairing = {pairing.before + head, pairing.after + head};
    }
    for (std::uint32_t i = head; i-- > 0;) out.push_back({i, i});
    std::reverse(out.begin(), out.end());
    for (std::uint32_t i = tail; i > 0; --i)
        out.push_back({static_cast<std::uint32_t>(before.size()) - i, static_cast<std::uint32_t>(after.size()) - i});
}

// Myers's greedy method: for each number of edits, how far each diagonal reaches. Pairs come out last first.
bool Aligner::align_few_edits(std::span<const std::uint64_t> before, std::span<const std::uint64_t> after,
                              std::vector<Pairing>& out) {
    const auto width = static_cast<std::int64_t>(before.size());
    const auto height = static_cast<std::int64_t>(after.size());
    const auto reach = [this](std::int64_t edits, std::int64_t diagonal) {
        return reach_[static_cast<std::size_t>(edits * (edits + 1) / 2 + (diagonal + edits) / 2)];
    };
    const auto inserts = [&](std::int64_t edits, std::int64_t diagonal) {
        return diagonal == -edits ||
               (diagonal != edits && reach(edits - 1, diagonal - 1) < reach(edits - 1, diagonal + 1));
    };
    const auto start = [&](std::int64_t edits, std::int64_t diagonal) -> std::int64_t {
        if (edits == 0) return 0;
        return inserts(edits, diagonal) ? reach(edits - 1, diagonal + 1) : reach(edits - 1, diagonal - 1) + 1;
    };
    reach_.clear();
    std::int64_t allowance = 2000 + effort * (width + height);
    for (std::int64_t edits = 0; edits <= most_edits && allowance > 0; ++edits) {
        for (std::int64_t diagonal = -edits; diagonal <= edits; diagonal += 2, --allowance) {
            std::int64_t x = start(edits, diagonal);
            for (; x < width && x - diagonal < height &&
                   before[static_cast<std::size_t>(x)] == after[static_cast<std::size_t>(x - diagonal)];
                 ++x)
                --allowance;
            reach_.push_back(x);
            if (x < width || x - diagonal < height) continue;
            for (; edits >= 0; --edits) {
                for (x = reach(edits, diagonal); x-- > start(edits, diagonal);)
                    out.push_back({static_cast<std::uint32_t>(x), static_cast<std::uint32_t>(x - diagonal)});
                if (edits > 0) diagonal += inserts(edits, diagonal) ? 1 : -1;
            }
            return true;
        }
    }
    return false;
}

// Pairs the nth occurrence of each key with its nth, and keeps the longest rising run of those. Last first, too.
void Aligner::align_by_occurrence(std::span<const std::uint64_t> before, std::span<const std::uint64_t> after,
                                  std::vector<Pairing>& out) {
    std::unordered_map<std::uint64_t, std::uint32_t> first(before.size());
    std::vector<std::uint32_t> next(before.size());
    for (auto i = static_cast<std::uint32_t>(before.size()); i-- > 0;) {
        std::uint32_t& head = first.try_emplace(before[i], nothing).first->second;
        next[i] = head;
        head = i;
    }
    std::vector<std::uint32_t> partner(after.size());
    std::vector<std::uint32_t> previous(after.size());
    std::vector<std::uint32_t> run_ends;
    for (std::uint32_t i = 0; i < after.size(); ++i) {
        const auto found = first.find(after[i]);
        if (found == first.end() || found->second == nothing) continue;
        partner[i] = found->second;
        found->second = next[partner[i]];
        const auto end = std::partition_point(run_ends.begin(), run_ends.end(),
                                              [&](std::uint32_t at) { return partner[at] < partner[i]; });
        previous[i] = end == run_ends.begin() ? nothing : *(end - 1);
        if (end == run_ends.end()) {
            run_ends.push_back(i);
        } else {
            *end = i;
        }
    }
    for (std::uint32_t i = run_ends.empty() ? nothing : run_ends.back(); i != nothing; i = previous[i])
        out.push_back({partner[i], i});
}

}  // namespace bimxml::bim
