#include "xeus/value/table_plan.hpp"

#include <algorithm>
#include <cmath>

#include "bits/codes.hpp"
#include "bits/huffman.hpp"

namespace bimxml::xeus {
namespace {

// Estimates of what a description costs.
constexpr double bits_for_a_table = 8;
constexpr double bits_for_a_symbol = 4;
constexpr double bits_for_a_run = 7;
constexpr std::size_t most_candidates = 48;

double spread(std::uint64_t count) {
    return count < 2 ? 0 : static_cast<double>(count) * std::log2(static_cast<double>(count));
}

// Tables that share a code.
struct Cluster {
    std::uint32_t order = 0;
    std::vector<std::uint32_t> counts;
    std::uint64_t total = 0;
    std::vector<TableUse*> members;
};

struct Candidate {
    TableUse* use = nullptr;
    std::vector<unsigned> symbols;
    std::uint64_t total = 0;
};

// How many bits the cluster grows by if it takes the table in.
double cost_of_joining(const Cluster& cluster, const Candidate& candidate) {
    const auto is_used = [&](unsigned symbol) {
        const std::vector<std::uint32_t>& own = candidate.use->counts;
        return (symbol < cluster.counts.size() && cluster.counts[symbol] != 0) ||
               (symbol < own.size() && own[symbol] != 0);
    };
    double bits = spread(cluster.total + candidate.total) - spread(cluster.total);
    for (const unsigned symbol : candidate.symbols) {
        const std::uint64_t before = symbol < cluster.counts.size() ? cluster.counts[symbol] : 0;
        bits -= spread(before + candidate.use->counts[symbol]) - spread(before);
        if (before == 0) bits += bits_for_a_symbol + (is_used(symbol - 1) || is_used(symbol + 1) ? 0 : bits_for_a_run);
    }
    return std::max(bits, static_cast<double>(candidate.total)) + bits_for_a_table;
}

void join(Cluster& cluster, const Candidate& candidate) {
    cluster.counts.resize(std::max(cluster.counts.size(), candidate.use->counts.size()));
    for (const unsigned symbol : candidate.symbols) cluster.counts[symbol] += candidate.use->counts[symbol];
    cluster.total += candidate.total;
    cluster.members.push_back(candidate.use);
}

void place(const Candidate& candidate, std::vector<Cluster>& clusters) {
    TableUse& use = *candidate.use;
    double least = 0;
    for (const unsigned symbol : candidate.symbols) {
        least += static_cast<double>(use.counts[symbol]) * golomb_size(symbol, use.table.order);
    }
    if (candidate.symbols.size() == 1) {
        use.mode = candidate.total > 1 ? TableMode::lone : TableMode::golomb;
        if (candidate.total > 1) return;
    }
    Cluster fresh{use.table.order, {}, 0, {}};
    Cluster* best = nullptr;
    const auto consider = [&](Cluster& cluster) {
        const double cost = cluster.order == use.table.order ? cost_of_joining(cluster, candidate) : least;
        if (cost < least) best = &cluster;
        least = std::min(least, cost);
    };
    if (clusters.size() < max_huffman_codes) consider(fresh);
    for (std::size_t i = 0; i < std::min(clusters.size(), most_candidates); ++i) consider(clusters[i]);
    if (best != nullptr) join(best == &fresh ? clusters.emplace_back(fresh) : *best, candidate);
}

std::vector<Cluster> gather(std::span<TableUse> uses) {
    std::vector<Candidate> candidates;
    for (TableUse& use : uses) {
        Candidate& candidate = candidates.emplace_back(Candidate{&use, {}, 0});
        for (unsigned symbol = 0; symbol < use.counts.size(); ++symbol) {
            if (use.counts[symbol] != 0) candidate.symbols.push_back(symbol);
            candidate.total += use.counts[symbol];
        }
    }
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const Candidate& a, const Candidate& b) { return a.total > b.total; });
    std::vector<Cluster> clusters;
    for (const Candidate& candidate : candidates) place(candidate, clusters);
    return clusters;
}

// A decoder fills and searches 2^limit entries, so long codes are only worth it for many symbols.
unsigned length_limit(const Cluster& cluster) {
    const auto used =
        std::count_if(cluster.counts.begin(), cluster.counts.end(), [](auto count) { return count != 0; });
    return std::min(std::max(width_of(static_cast<std::uint64_t>(used)) + 2, cluster.total < 1000 ? 8U : 9U),
                    max_code_length);
}

// Runs of symbols in use. Neighbours often differ in a sign, so a length is told against the one before last.
void describe(std::span<const std::uint8_t> lengths, BitWriter& out) {
    std::array<int, 2> before{5, 5};
    for (std::size_t at = 0; at < lengths.size();) {
        const std::size_t gap_start = at;
        while (lengths[at] == 0) ++at;
        std::size_t end = at;
        while (end < lengths.size() && lengths[end] != 0) ++end;
        put_golomb(out, 0, at - gap_start - (gap_start == 0 ? 0 : 1));
        put_golomb(out, 1, end - at - 1);
        for (; at < end; ++at) {
            put_golomb(out, 0, zigzag(lengths[at] - before[0]));
            before = {before[1], lengths[at]};
        }
        out.put(at < lengths.size() ? 1 : 0, 1);
    }
}

// Whether the code saves more than its description takes, which the estimates do not ensure.
bool pays(const Cluster& cluster) {
    const std::vector<std::uint8_t> lengths = huffman_lengths(cluster.counts, length_limit(cluster));
    BitWriter description;
    describe(lengths, description);
    std::uint64_t with = description.bit_count() + 3 * cluster.members.size();
    std::uint64_t without = 0;
    for (unsigned symbol = 0; symbol < lengths.size(); ++symbol) {
        with += std::uint64_t{cluster.counts[symbol]} * lengths[symbol];
        without += std::uint64_t{cluster.counts[symbol]} * golomb_size(symbol, cluster.order);
    }
    return with < without;
}

}  // namespace

std::vector<HuffmanCode> plan_tables(std::span<TableUse> uses, BitWriter& descriptions) {
    const std::vector<Cluster> clusters = gather(uses);
    std::vector<const Cluster*> cluster_of(uses.size());
    for (const Cluster& cluster : clusters) {
        if (!pays(cluster)) continue;
        for (const TableUse* use : cluster.members) cluster_of[static_cast<std::size_t>(use - uses.data())] = &cluster;
    }
    std::vector<HuffmanCode> codes;
    for (std::size_t i = 0; i < uses.size(); ++i) {
        TableUse& use = uses[i];
        if (cluster_of[i] != nullptr) use.mode = use.code == none ? TableMode::huffman : TableMode::shared;
        descriptions.put(static_cast<unsigned>(use.mode), 2);
        if (use.mode == TableMode::lone) put_golomb(descriptions, use.table.order, use.counts.size() - 1);
        if (use.mode == TableMode::shared) put_below(descriptions, codes.size(), use.code);
        if (use.mode != TableMode::huffman) continue;
        for (TableUse* member : cluster_of[i]->members) member->code = static_cast<Index>(codes.size());
        HuffmanCode& code = codes.emplace_back();
        code.lengths = huffman_lengths(cluster_of[i]->counts, length_limit(*cluster_of[i]));
        code.words = huffman_codes(code.lengths);
        describe(code.lengths, descriptions);
    }
    return codes;
}

}  // namespace bimxml::xeus
