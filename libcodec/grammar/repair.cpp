// Every occurrence of a pair arises in the one pass that makes its newer symbol, and after that its count only falls.
// So a pair's places are one run in an array, and neither a hash table nor a heap is needed.
#include "grammar/repair.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace bimxml::grammar {
namespace {

constexpr std::uint32_t none = 0xFFFFFFFF;
constexpr std::uint32_t prefetch_distance = 8;

class Deriver {
public:
    Deriver(Coding coding, std::size_t capacity, std::uint32_t least_count)
        : by_context_(coding == Coding::context), capacity_(capacity), least_count_(least_count) {}

    Derivation run(ByteView text) {
        read_bytes(text);
        find_first_pairs();
        for (std::size_t count = queues_.size(); count-- > least_count_;) {
            while (queues_[count].head != none) {
                const std::uint32_t id = queues_[count].head;
                queues_[count].head = pairs_[id].next;
                if (pairs_[id].count != count) {
                    enqueue(id);
                } else if (add_rule(pairs_[id])) {
                    replace(id);
                }
            }
        }
        for (std::uint32_t at = 0; at != none; at = cells_[at].next) out_.sequence.push_back(cells_[at].symbol);
        return std::move(out_);
    }

private:
    struct Cell {
        std::uint32_t previous;
        std::uint32_t next;
        std::uint32_t pair;  // the one that starts here, if it is being counted
        std::uint16_t symbol;
    };

    struct Pair {
        std::uint32_t count;
        std::uint32_t first;  // its run in places_, where some entries may be stale
        std::uint32_t end;
        std::uint32_t next;  // in its queue
        std::uint16_t left;
        std::uint16_t right;
    };

    struct Queue {
        std::uint32_t head = none;
        std::uint32_t tail = none;
    };

    // A pair with a symbol that the whole batch shares.
    struct Site {
        std::uint32_t at;
        std::uint16_t other;
    };

    void read_bytes(ByteView text) {
        const auto key_at = [&](std::size_t at) {
            const std::size_t context = at == 0 ? piece_end : text[at - 1];
            return (by_context_ ? context << 8 : 0) | text[at];
        };
        std::vector<std::uint16_t> symbols(by_context_ ? max_symbols : 256);
        for (std::size_t at = 0; at < text.size(); ++at) symbols[key_at(at)] = 1;
        for (std::size_t key = 0; key < symbols.size(); ++key) {
            if (symbols[key] == 0) continue;
            symbols[key] = static_cast<std::uint16_t>(out_.rules.size());
            out_.rules.push_back({0, 0, 1, 0, static_cast<std::uint8_t>(key >> 8), static_cast<std::uint8_t>(key)});
            ++used_[key >> 8];
        }
        cells_.reserve(text.size());
        for (std::uint32_t at = 0; at < text.size(); ++at)
            cells_.push_back({at - 1, at + 1, none, symbols[key_at(at)]});
        cells_.back().next = none;
        places_.reserve(2 * text.size());
    }

    void find_first_pairs() {
        const auto size = static_cast<std::uint32_t>(cells_.size() - 1);
        std::vector<std::uint32_t> starts(out_.rules.size() + 1);
        for (std::uint32_t at = 0; at < size; ++at) ++starts[cells_[at].symbol + 1U];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        std::vector<std::uint32_t> ends = starts;
        std::vector<Site> sites(size);
        bool overlaps = false;
        for (std::uint32_t at = 0; at < size; ++at) {
            const std::uint16_t left = cells_[at].symbol;
            const std::uint16_t right = cells_[at + 1].symbol;
            if (!overlaps || left != right) sites[ends[left]++] = {at, right};
            overlaps = !overlaps && left == right;
        }
        for (std::size_t symbol = 0; symbol < out_.rules.size(); ++symbol) {
            const auto batch = std::span(sites).subspan(starts[symbol], ends[symbol] - starts[symbol]);
            count_pairs(batch, static_cast<std::uint16_t>(symbol), true);
        }
    }

    void count_pairs(std::span<const Site> sites, std::uint16_t shared, bool shared_is_left) {
        tallies_.resize(out_.rules.size());
        for (const Site& site : sites) ++tallies_[site.other].count;
        for (const Site& site : sites) {
            Tally& tally = tallies_[site.other];
            if (tally.count < least_count_) continue;
            if (tally.pair == none) {
                tally.pair = shared_is_left ? add_pair(shared, site.other, tally.count)
                                            : add_pair(site.other, shared, tally.count);
            }
            cells_[site.at].pair = tally.pair;
            places_[pairs_[tally.pair].end++] = site.at;
        }
        for (const Site& site : sites) tallies_[site.other] = {};
    }

    std::uint32_t add_pair(std::uint16_t left, std::uint16_t right, std::uint32_t count) {
        const auto id = static_cast<std::uint32_t>(pairs_.size());
        const auto first = static_cast<std::uint32_t>(places_.size());
        pairs_.push_back({count, first, first, none, left, right});
        places_.resize(places_.size() + count);
        if (count >= queues_.size()) queues_.resize(count + std::size_t{1});
        enqueue(id);
        return id;
    }

    // First in, first out, which keeps the rules for a long repeat shallow.
    void enqueue(std::uint32_t id) {
        if (pairs_[id].count < least_count_) return;
        Queue& queue = queues_[pairs_[id].count];
        (queue.head == none ? queue.head : pairs_[queue.tail].next) = id;
        queue.tail = id;
        pairs_[id].next = none;
    }

    bool add_rule(const Pair& pair) {
        const Rule left = out_.rules[pair.left];
        const Rule right = out_.rules[pair.right];
        const std::size_t length = std::size_t{left.length} + right.length;
        const std::size_t generation = std::max(left.generation, right.generation) + std::size_t{1};
        if (used_[left.context] >= capacity_ || length > max_rule_length || generation >= max_generations) return false;
        ++used_[left.context];
        out_.rules.push_back({pair.left, pair.right, static_cast<std::uint16_t>(length),
                              static_cast<std::uint8_t>(generation), left.context, right.last});
        return true;
    }

    void forget_pair(Cell& cell) {
        if (cell.pair != none) --pairs_[cell.pair].count;
        cell.pair = none;
    }

    void replace(std::uint32_t id) {
        const auto symbol = static_cast<std::uint16_t>(out_.rules.size() - 1);
        const Pair pair = pairs_[id];
        before_.clear();
        after_.clear();
        for (std::uint32_t i = pair.first; i < pair.end; ++i) {
            if (i + prefetch_distance < pair.end) __builtin_prefetch(&cells_[places_[i + prefetch_distance]]);
            if (cells_[places_[i]].pair == id) merge(places_[i], symbol);
        }
        count_pairs(before_, symbol, false);
        count_pairs(after_, symbol, true);
    }

    // Places come in ascending order, so only the last site can have been overtaken.
    void merge(std::uint32_t at, std::uint16_t symbol) {
        Cell& cell = cells_[at];
        Cell& second = cells_[cell.next];
        forget_pair(cell);
        forget_pair(second);
        cell.symbol = symbol;
        cell.next = second.next;
        if (cell.previous != none) {
            Cell& previous = cells_[cell.previous];
            forget_pair(previous);
            if (previous.symbol == symbol) after_.pop_back();
            const bool overlaps = previous.symbol == symbol && !before_.empty() && before_.back().other == symbol &&
                                  before_.back().at == previous.previous;
            if (!overlaps) before_.push_back({cell.previous, previous.symbol});
        }
        if (cell.next != none) {
            cells_[cell.next].previous = at;
            after_.push_back({at, cells_[cell.next].symbol});
        }
    }

    struct Tally {
        std::uint32_t count = 0;
        std::uint32_t pair = none;
    };

    bool by_context_;
    std::size_t capacity_;
    std::uint32_t least_count_;
    std::array<std::size_t, 256> used_{};  // symbols, by context
    std::vector<Cell> cells_;
    std::vector<Pair> pairs_;
    std::vector<std::uint32_t> places_;
    std::vector<Queue> queues_;   // by the count that a pair had when it joined
    std::vector<Tally> tallies_;  // by symbol
    std::vector<Site> before_;
    std::vector<Site> after_;
    Derivation out_;
};

}  // namespace

Derivation derive(ByteView text, Coding coding, std::size_t capacity, std::uint32_t least_count) {
    return Deriver(coding, capacity, least_count).run(text);
}

void keep_rules(Derivation& derivation, std::size_t count) {
    if (count >= derivation.rules.size()) return;
    std::vector<std::uint16_t> pending(derivation.sequence.rbegin(), derivation.sequence.rend());
    derivation.sequence.clear();
    while (!pending.empty()) {
        const std::uint16_t symbol = pending.back();
        if (symbol < count) {
            derivation.sequence.push_back(symbol);
            pending.pop_back();
        } else {
            pending.back() = derivation.rules[symbol].right;
            pending.push_back(derivation.rules[symbol].left);
        }
    }
    derivation.rules.resize(count);
}

}  // namespace bimxml::grammar
