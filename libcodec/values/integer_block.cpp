#include "values/integer_block.hpp"

#include <algorithm>
#include <vector>

namespace bimxml {
namespace {

// Each method codes the values' distances from a base.
enum class Method : std::uint8_t {
    uniform,     // above the least, in as many bits as the greatest takes
    above,       // above the least, in Rice codes
    around,      // on both sides of the median
    difference,  // from the value before
    sparse,      // runs of the least value, and the others above it
};
constexpr unsigned method_count = 5;
constexpr unsigned max_order = 52;
constexpr unsigned longest_quotient = 12;

// A Rice code that goes on as an Exp-Golomb code, so that an outlier stays cheap.
std::uint64_t rice_size(std::uint64_t value, unsigned order) {
    const std::uint64_t quotient = value >> order;
    return order + (quotient < longest_quotient ? quotient + 1
                                                : longest_quotient + golomb_size(quotient - longest_quotient, 0));
}

void put_rice(FieldWriter& out, unsigned order, std::uint64_t value) {
    const std::uint64_t quotient = value >> order;
    if (quotient < longest_quotient) {
        out.bits(static_cast<unsigned>(quotient) + 1, 1);
    } else {
        out.bits(longest_quotient, 0);
        out.golomb(0, quotient - longest_quotient);
    }
    out.wide_bits(order, value & ((1ULL << order) - 1));
}

[[gnu::always_inline]] inline std::uint64_t get_rice(WordReader& in, unsigned order) {
    constexpr unsigned usual_order = 8;
    const std::uint64_t bits = in.window(longest_quotient + usual_order);
    const auto zeros = static_cast<unsigned>(std::countl_zero(bits | 1));
    if (zeros < longest_quotient && order <= usual_order) [[likely]] {
        const unsigned size = zeros + 1 + order;
        in.skip(size);
        return (bits >> (64 - size)) + ((std::uint64_t{zeros} - 1) << order);
    }
    in.skip(std::min(zeros + 1, longest_quotient));
    const std::uint64_t quotient = zeros < longest_quotient ? zeros : longest_quotient + in.golomb(0);
    return quotient << order | in.get(order);
}

struct RiceChoice {
    unsigned order = 0;
    std::uint64_t size = ~std::uint64_t{0};
};

// The best order lies near the mean width of the values.
RiceChoice choose_rice(const std::vector<std::uint64_t>& values) {
    std::uint64_t widths = 0;
    for (const std::uint64_t value : values) widths += width_of(value);
    const auto middle = static_cast<unsigned>(widths / std::max<std::size_t>(values.size(), 1));
    RiceChoice best;
    for (unsigned order = std::min(middle - std::min(middle, 1U), max_order); order <= std::min(middle + 1, max_order);
         ++order) {
        std::uint64_t size = golomb_size(order, 1);
        for (const std::uint64_t value : values) size += rice_size(value, order);
        if (size < best.size) best = {order, size};
    }
    return best;
}

struct Plan {
    Method method = Method::uniform;
    std::int64_t base = 0;
    std::vector<std::uint64_t> codes;
    std::vector<std::uint64_t> runs;  // sparse: before each code, and after the last
    RiceChoice code_rice;
    RiceChoice run_rice{0, 0};

    std::uint64_t size() const { return golomb_size(zigzag(base), 1) + code_rice.size + run_rice.size; }
};

Plan plan_rice(Method method, std::int64_t base, std::span<const std::int64_t> values) {
    Plan plan{method, base, {}, {}, {}, {0, 0}};
    plan.codes.reserve(values.size());
    if (method == Method::sparse) plan.runs.push_back(0);
    for (const std::int64_t value : values) {
        if (method == Method::sparse && value == base) {
            ++plan.runs.back();
        } else if (method == Method::sparse) {
            plan.codes.push_back(static_cast<std::uint64_t>(value - base - 1));
            plan.runs.push_back(0);
        } else {
            plan.codes.push_back(method == Method::above ? static_cast<std::uint64_t>(value - base)
                                                         : zigzag(value - base));
        }
        if (method == Method::difference) base = value;
    }
    plan.code_rice = choose_rice(plan.codes);
    if (method == Method::sparse) plan.run_rice = choose_rice(plan.runs);
    return plan;
}

std::int64_t median_of(std::span<const std::int64_t> values) {
    std::vector<std::int64_t> copy(values.begin(), values.end());
    const auto middle = copy.begin() + static_cast<std::ptrdiff_t>(copy.size() / 2);
    std::nth_element(copy.begin(), middle, copy.end());
    return *middle;
}

void write_plan(FieldWriter& out, const Plan& plan, std::uint64_t span) {
    const bool sparse = plan.method == Method::sparse;
    const bool implied = sparse && span == 1;
    if (sparse) out.bits(1, implied ? 1 : 0);
    if (sparse) out.golomb(1, plan.run_rice.order);
    out.golomb(1, plan.code_rice.order);
    for (std::size_t i = 0; i < plan.codes.size(); ++i) {
        if (sparse) put_rice(out, plan.run_rice.order, plan.runs[i]);
        if (!implied) put_rice(out, plan.code_rice.order, plan.codes[i]);
    }
    if (sparse) put_rice(out, plan.run_rice.order, plan.runs.back());
}

std::int64_t moved(std::int64_t base, std::uint64_t by) { return wrapping_sum(base, static_cast<std::int64_t>(by)); }

void read_uniform(FieldReader& in, std::int64_t base, std::span<std::int64_t> values) {
    const unsigned width = code_bounded(in, 2, max_order + 1, 0);
    if (width == 0) return std::fill(values.begin(), values.end(), base);
    WordReader bits = in.bit_reader();
    const std::uint64_t mask = (1ULL << width) - 1;
    std::size_t at = 0;
    for (; width <= max_field_width / 4 && at + 4 <= values.size(); at += 4) {
        std::uint64_t word = bits.get(4 * width);
        for (std::size_t i = 4; i-- > 0; word >>= width) values[at + i] = moved(base, word & mask);
    }
    for (; at < values.size(); ++at) values[at] = moved(base, bits.get(width));
    in.bit_reader() = bits;
}

void read_sparse(FieldReader& in, std::int64_t base, std::span<std::int64_t> values) {
    const bool implied = in.bits(1) != 0;
    const unsigned run_order = code_bounded(in, 1, max_order, 0);
    const unsigned order = code_bounded(in, 1, max_order, 0);
    std::fill(values.begin(), values.end(), base);
    for (std::size_t at = 0;; ++at) {
        const std::uint64_t run = get_rice(in.bit_reader(), run_order);
        if (run > values.size() - at) fail_corrupt("a list is longer than it says");
        at += static_cast<std::size_t>(run);
        if (at == values.size()) return;
        values[at] = moved(base, 1 + (implied ? 0 : get_rice(in.bit_reader(), order)));
    }
}

}  // namespace

void write_integers(FieldWriter& out, std::span<const std::int64_t> values) {
    const auto [least, greatest] = std::minmax_element(values.begin(), values.end());
    const auto span = static_cast<std::uint64_t>(*greatest - *least);
    const unsigned width = width_of(span);
    Plan best{Method::uniform, *least, {}, {}, {0, golomb_size(width, 2) + width * values.size()}, {0, 0}};
    // The others take twice as long to read.
    if (out.favours_speed()) best.code_rice.size -= best.code_rice.size / 8;
    const auto consider = [&](Method method, std::int64_t base) {
        Plan plan = plan_rice(method, base, values);
        if (method == Method::sparse && span == 1) plan.code_rice.size = 2;
        if (plan.size() < best.size()) best = std::move(plan);
    };
    if (values.size() > 4 && span != 0) {
        if (span > 2) consider(Method::above, *least);
        if (span > 2) consider(Method::around, median_of(values));
        if (span > 2) consider(Method::difference, values[0]);
        if (static_cast<std::size_t>(std::count(values.begin(), values.end(), *least)) * 2 > values.size())
            consider(Method::sparse, *least);
    }
    if (values.size() > 4) out.below(method_count, best.method);
    code_signed(out, 1, best.base);
    if (best.method != Method::uniform) return write_plan(out, best, span);
    out.golomb(2, width);
    for (const std::int64_t value : values) out.wide_bits(width, static_cast<std::uint64_t>(value - *least));
}

void read_integers(FieldReader& in, std::span<std::int64_t> values) {
    const Method method = values.size() > 4 ? in.below(method_count, Method::uniform) : Method::uniform;
    std::int64_t base = code_signed(in, 1, 0);
    if (method == Method::sparse) return read_sparse(in, base, values);
    if (method == Method::uniform) return read_uniform(in, base, values);
    const unsigned order = code_bounded(in, 1, max_order, 0);
    WordReader bits = in.bit_reader();
    if (method == Method::above) {
        for (std::int64_t& value : values) value = moved(base, get_rice(bits, order));
    } else if (method == Method::around) {
        for (std::int64_t& value : values) value = wrapping_sum(base, unzigzag(get_rice(bits, order)));
    } else {
        for (std::int64_t& value : values) value = base = wrapping_sum(base, unzigzag(get_rice(bits, order)));
    }
    in.bit_reader() = bits;
}

}  // namespace bimxml
