#include "grammar/section_writer.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "bits/codes.hpp"
#include "grammar/repair.hpp"

namespace bimxml::grammar {
namespace {

constexpr std::size_t least_worth_coding = 16;
constexpr std::size_t least_spared = 1 << 17;

// An ascending list, as gaps in the Exp-Golomb order that suits them best.
class Gaps {
public:
    void add(std::size_t value) { gaps_.push_back(value - std::exchange(last_, value)); }

    void put_head(BitWriter& out) {
        std::size_t least = SIZE_MAX;
        for (unsigned order = 0; order < 16; ++order) {
            std::size_t size = 0;
            for (const std::size_t gap : gaps_) size += golomb_size(gap, order);
            if (size < least) order_ = order;
            least = std::min(least, size);
        }
        put_golomb(out, 2, gaps_.size());
        if (!gaps_.empty()) out.put(order_, 4);
    }

    void put_gap(BitWriter& out, std::size_t index) const { put_golomb(out, order_, gaps_[index]); }

    void put_all(BitWriter& out) {
        put_head(out);
        for (std::size_t i = 0; i < gaps_.size(); ++i) put_gap(out, i);
    }

private:
    std::vector<std::size_t> gaps_;
    std::size_t last_ = 0;
    unsigned order_ = 0;
};

std::vector<std::uint32_t> count_uses(const Derivation& derivation) {
    std::vector<std::uint32_t> uses(derivation.rules.size());
    for (const std::uint16_t symbol : derivation.sequence) ++uses[symbol];
    return uses;
}

// The number of rules, out of those that fill a Huffman tree, that gives the fewest bytes.
std::size_t best_rule_count(const Derivation& derivation) {
    std::vector<std::uint32_t> uses = count_uses(derivation);
    std::size_t symbols = derivation.sequence.size();
    std::pair<std::size_t, std::size_t> best{SIZE_MAX, 0};
    for (std::size_t nodes = inner_nodes_for(uses.size()); nodes > 0; nodes -= 1 + nodes / 10) {
        for (; uses.size() > symbols_for(nodes); uses.pop_back()) {
            const Rule& rule = derivation.rules[uses.size() - 1];
            uses[rule.left] += uses.back();
            uses[rule.right] += uses.back();
            symbols += uses.back();
        }
        std::vector<std::uint32_t> ranked = uses;
        const auto cut = ranked.begin() + static_cast<std::ptrdiff_t>(std::min(short_codes_for(nodes), uses.size()));
        std::nth_element(ranked.begin(), cut, ranked.end(), std::greater<>());
        const std::size_t bytes = 2 * symbols - std::accumulate(ranked.begin(), cut, std::size_t{0});
        const std::size_t rule_bits = uses.size() * (width_of(uses.size()) + 3);
        best = std::min(best, {8 * bytes + rule_bits + (nodes > 1 ? 1200 : 0), uses.size()});
    }
    return best.second;
}

class SectionWriter {
public:
    SectionWriter(const Derivation& derivation, Coding coding)
        : rules_(derivation.rules), derivation_(derivation), coding_(coding), numbers_(rules_.size()) {}

    Bytes write(std::size_t size) {
        Bytes out{static_cast<std::uint8_t>(coding_)};
        put_varint(out, size);
        put_varint(out, rules_.size());
        put_varint(out, derivation_.sequence.size());
        BitWriter dictionary;
        put_generations(dictionary);
        Bytes codes;
        if (coding_ == Coding::context) {
            put_context_codes(codes);
            put_bytes(out, dictionary.finish());
        } else {
            BitWriter head;
            put_huffman_codes(head, codes);
            head.append(dictionary);
            put_bytes(out, head.finish());
        }
        put_bytes(out, codes);
        return out;
    }

private:
    struct Numbers {
        std::uint32_t overall = 0;  // in the order of the dictionary
        std::uint32_t in_context = 0;
    };

    void number(const std::vector<std::uint32_t>& generation) {
        for (const std::uint32_t id : generation) numbers_[id] = {numbered_++, used_[rules_[id].context]++};
    }

    void put_generations(BitWriter& out) {
        std::array<std::vector<std::uint32_t>, max_generations> generations;
        for (std::uint32_t id = 0; id < rules_.size(); ++id) generations[rules_[id].generation].push_back(id);
        Gaps bytes;
        for (const std::uint32_t id : generations[0]) bytes.add(std::size_t{rules_[id].context} << 8 | rules_[id].last);
        bytes.put_all(out);
        number(generations[0]);
        for (std::size_t i = 1; numbered_ < rules_.size(); ++i) put_pairs(out, generations[i]);
    }

    void put_pairs(BitWriter& out, std::vector<std::uint32_t>& generation) {
        const auto left_of = [this](std::uint32_t id) { return numbers_[rules_[id].left].overall; };
        std::stable_sort(generation.begin(), generation.end(),
                         [&](std::uint32_t a, std::uint32_t b) { return left_of(a) < left_of(b); });
        Gaps lefts;
        for (const std::uint32_t id : generation) lefts.add(left_of(id));
        lefts.put_head(out);
        for (std::size_t i = 0; i < generation.size(); ++i) {
            const std::uint16_t right = rules_[generation[i]].right;
            lefts.put_gap(out, i);
            put_below(out, used_[rules_[right].context], numbers_[right].in_context);
        }
        number(generation);
    }

    void put_context_codes(Bytes& out) const {
        const std::vector<std::uint16_t>& sequence = derivation_.sequence;
        for (std::size_t at = 0; at < sequence.size(); at += lane_size) out.push_back(rules_[sequence[at]].context);
        for (const std::uint16_t symbol : sequence)
            out.push_back(static_cast<std::uint8_t>(numbers_[symbol].in_context));
    }

    // With codes of at most two bytes, the best tree hangs the most used symbols from its root.
    std::vector<bool> choose_short_codes(std::size_t count) const {
        const std::vector<std::uint32_t> uses = count_uses(derivation_);
        std::vector<std::uint32_t> ids(rules_.size());
        std::iota(ids.begin(), ids.end(), 0);
        std::stable_sort(ids.begin(), ids.end(), [&](std::uint32_t a, std::uint32_t b) { return uses[a] > uses[b]; });
        std::vector<bool> is_short(rules_.size());
        for (std::size_t i = 0; i < std::min(count, ids.size()); ++i) is_short[numbers_[ids[i]].overall] = true;
        return is_short;
    }

    void put_huffman_codes(BitWriter& head, Bytes& out) const {
        const std::size_t nodes = inner_nodes_for(rules_.size());
        const std::size_t shorts = short_codes_for(nodes);
        const std::vector<bool> is_short = choose_short_codes(shorts);
        Gaps listed;
        std::vector<std::size_t> codes;
        std::size_t next_short = 0;
        std::size_t next_long = shorts << 8;
        for (std::size_t number = 0; number < rules_.size(); ++number) {
            codes.push_back(is_short[number] ? next_short++ << 8 : next_long++);
            if (is_short[number]) listed.add(number);
        }
        if (nodes > 1) listed.put_all(head);
        Bytes first_bytes;
        for (const std::uint16_t symbol : derivation_.sequence) {
            const std::size_t code = codes[numbers_[symbol].overall];
            first_bytes.push_back(static_cast<std::uint8_t>(code >> 8));
            if (code >> 8 >= shorts) out.push_back(static_cast<std::uint8_t>(code));
        }
        put_bytes(out, first_bytes);
    }

    const std::vector<Rule>& rules_;
    const Derivation& derivation_;
    Coding coding_;
    std::vector<Numbers> numbers_;
    std::uint32_t numbered_ = 0;
    std::array<std::uint32_t, 256> used_{};
};

Bytes by_repair(ByteView text, std::size_t inner_nodes, bool spares_search) {
    const std::size_t capacity = symbols_for(inner_nodes != 0 ? inner_nodes : max_inner_nodes);
    Derivation derivation = derive(text, Coding::repair, capacity, spares_search ? 6 : 2);
    if (inner_nodes == 0) keep_rules(derivation, best_rule_count(derivation));
    return SectionWriter(derivation, Coding::repair).write(text.size());
}

Bytes by_context(ByteView text, bool spares_search) {
    return SectionWriter(derive(text, Coding::context, 256, spares_search ? 8 : 2), Coding::context).write(text.size());
}

}  // namespace

void put_section(Bytes& out, ByteView text, const GrammarSettings& settings, Level level) {
    using Method = GrammarSettings::Method;
    // A search pays for each rule as for ten codes, so a long text gives up the rules that it seldom uses. It also
    // takes the context method, whose codes are more and slower to read, only for a clear gain.
    const bool spares_search = level != Level::best && text.size() > least_spared;
    Bytes coded;
    if (text.size() >= least_worth_coding) {
        coded = settings.method == Method::context ? by_context(text, spares_search)
                                                   : by_repair(text, settings.inner_nodes, spares_search);
    }
    if (!coded.empty() && settings.method == Method::automatic && settings.inner_nodes == 0 && level != Level::fast) {
        Bytes other = by_context(text, spares_search);
        if (other.size() + (spares_search ? other.size() / 10 : 0) < coded.size()) coded = std::move(other);
    }
    if (!text.empty() && (coded.empty() || coded.size() > text.size())) {
        coded.assign(1, static_cast<std::uint8_t>(Coding::stored));
        put_bytes(coded, text);
    }
    put_sized(out, coded);
}

}  // namespace bimxml::grammar
