#include "bim/address.hpp"
#include "bits/codes.hpp"
#include "xml/characters.hpp"

namespace bimxml::bim {
namespace {

// Plain bits with the calls of FieldWriter and FieldReader.
struct PathOut {
    static constexpr bool writing = true;

    std::uint64_t below(std::uint64_t count, std::uint64_t value) {
        put_below(bits, count, value);
        return value;
    }

    std::uint64_t golomb(unsigned order, std::uint64_t value) {
        put_golomb(bits, order, value);
        return value;
    }

    void check(std::uint64_t /*more_bits*/) const {}

    BitWriter& bits;
};

struct PathIn {
    static constexpr bool writing = false;

    std::uint64_t below(std::uint64_t count, std::uint64_t /*value*/) { return get_below(bits, count); }
    std::uint64_t golomb(unsigned order, std::uint64_t /*value*/) { return get_golomb(bits, order); }

    void check(std::uint64_t more_bits) const {
        if (bits.overrun() || more_bits > bits.remaining()) fail_corrupt("a path runs past its update unit");
    }

    BitReader& bits;
};

template <class Io>
bool code_bit(Io& io, bool set) {
    return io.below(2, set ? 1 : 0) != 0;
}

template <class Io>
Index code_index(Io& io, std::size_t count, Index index) {
    if (count == 0) fail_corrupt("a path picks from an empty table");
    return static_cast<Index>(io.below(count, index));
}

// `text` holds the last string in this role.
template <class Io>
void code_string(Io& io, std::string& text, const std::string& given) {
    if (code_bit(io, text == given)) return;
    const std::uint64_t size = io.golomb(4, given.size());
    io.check(std::min<std::uint64_t>(size, 1ULL << 40) * 8);
    text.resize(static_cast<std::size_t>(size));
    for (std::size_t i = 0; i < text.size(); ++i)
        text[i] = static_cast<char>(io.below(256, Io::writing ? static_cast<std::uint8_t>(given[i]) : 0));
}

template <class Io>
void code_position(Io& io, std::optional<std::uint32_t>& neighbour, Step& step) {
    const std::int64_t base = neighbour ? std::int64_t{*neighbour} + 1 : 0;
    const std::uint64_t coded = io.golomb(0, neighbour ? zigzag(step.position - base) : step.position);
    step.position = static_cast<std::uint32_t>(
        neighbour ? static_cast<std::uint64_t>(base) + static_cast<std::uint64_t>(unzigzag(coded)) : coded);
    neighbour.reset();
}

}  // namespace

void AddressCoder::reset() {
    last_.context.clear();
    last_.operand = Address::Operand::document;
    last_.uri.clear();
    last_.prefix.clear();
    last_.local.clear();
}

bool is_context_entry(const SchemaTables& schema, Index type, std::uint32_t entry) {
    const Index element = schema.transitions[schema.types[type].children.first + entry].element;
    if (element == none) return false;
    const xsd::Type& child = schema.types[schema.elements[element].type];
    return child.content != xsd::Content::simple || child.attributes.count != 0;
}

std::uint32_t AddressCoder::context_entries(Index type, std::uint32_t end) const {
    std::uint32_t count = 0;
    for (std::uint32_t entry = 0; entry < end; ++entry) count += is_context_entry(schema_, type, entry) ? 1U : 0U;
    return count;
}

// What follows the table code. Without an entry, that is an escape: a global element, or just a node.
template <class Io>
void AddressCoder::code_element(Io& io, Step& step, Index parent_type) {
    if (step.entry == none) {
        if (!code_bit(io, step.element != none)) return;
        step.element = code_index(io, schema_.global_elements, step.element);
    } else {
        step.element = schema_.transitions[schema_.types[parent_type].children.first + step.entry].element;
        if (step.element == none) fail_corrupt("a path picks a wildcard");
        const xsd::Range substitutes = schema_.elements[step.element].substitutes;
        if (substitutes.count != 0 && code_bit(io, step.substitute != none)) {
            step.substitute = code_index(io, substitutes.count, step.substitute);
            step.element = schema_.indices[substitutes.first + step.substitute];
        }
    }
    const Index declared = schema_.elements[step.element].type;
    const std::uint32_t derived = schema_.types[declared].derived_count;
    step.type = derived != 0 && code_bit(io, step.type != declared)
                    ? declared + 1 + code_index(io, derived, step.type - declared - 1)
                    : declared;
}

// The context table: the end of the context, the type's entries that lead anywhere, the escape, the parent.
template <class Io>
void AddressCoder::code_context(Io& io, const Address& given, std::size_t max_depth) {
    std::vector<Step>& context = last_.context;
    std::size_t common = 0;
    while (Io::writing && common < std::min(context.size(), given.context.size()) &&
           context[common] == given.context[common])
        ++common;
    neighbour_.reset();
    if (!context.empty() && !code_bit(io, common != 0 && context.size() - common <= common + 1)) {
        context.clear();
        common = 0;
    } else if (last_.operand == Address::Operand::node) {
        neighbour_ = last_.node.position;
    }
    for (shared_ = context.size();;) {
        const Index type = last_.parent_type();
        const std::uint32_t entries = context_entries(type, schema_.types[type].children.count);
        const bool may_ascend = context.size() == shared_ && shared_ != 0;
        Step step = Io::writing && context.size() < given.context.size() ? given.context[context.size()] : Step{};
        std::uint32_t code = 0;
        if (Io::writing && shared_ > common) {
            code = entries + 2;
        } else if (Io::writing && context.size() < given.context.size()) {
            code = step.entry != none ? 1 + context_entries(type, step.entry) : entries + 1;
        }
        code = code_index(io, entries + (may_ascend ? 3 : 2), code);
        if (code == 0) return;
        if (code == entries + 2) {
            neighbour_ = context.back().position;
            context.pop_back();
            --shared_;
            continue;
        }
        if (context.size() >= max_depth) fail_corrupt("a path is deeper than max_depth");
        for (step.entry = code == entries + 1 ? none : 0; step.entry != none; ++step.entry) {
            if (is_context_entry(schema_, type, step.entry) && --code == 0) break;
        }
        code_element(io, step, type);
        context.push_back(step);
    }
}

template <class Io>
void AddressCoder::code_spelled(Io& io, const Address& given, bool with_prefix) {
    code_string(io, last_.uri, given.uri);
    if (with_prefix) code_string(io, last_.prefix, given.prefix);
    code_string(io, last_.local, given.local);
    if (!is_ncname(last_.local) || !(last_.prefix.empty() || is_ncname(last_.prefix)))
        fail_corrupt("a path spells what is no name");
}

// The operand table: the escape for nodes, the type's children, its attributes, the escape for attributes, which at
// the top stands for the document.
template <class Io>
void AddressCoder::code_operand(Io& io, const Address& given, bool named) {
    using Operand = Address::Operand;
    const xsd::Type& type = schema_.types[last_.parent_type()];
    const std::uint32_t first_attribute = 1 + type.children.count;
    const std::uint32_t last_code = first_attribute + type.attributes.count;
    std::uint32_t code = last_code;
    if (given.operand == Operand::node) code = given.node.entry == none ? 0 : 1 + given.node.entry;
    if (given.operand == Operand::attribute && given.attribute_use != none)
        code = first_attribute + given.attribute_use;
    code = code_index(io, last_code + 1, code);
    if (code < first_attribute) {
        last_.operand = Operand::node;
        last_.node = given.node;
        last_.node.entry = code == 0 ? none : code - 1;
        code_element(io, last_.node, last_.parent_type());
        if (named && last_.node.element == none) code_spelled(io, given, false);
    } else if (last_.context.empty()) {
        last_.operand = Operand::document;
    } else {
        last_.operand = Operand::attribute;
        last_.attribute_use = code == last_code ? none : code - first_attribute;
        if (code == last_code) code_spelled(io, given, true);
    }
}

template <class Io>
void AddressCoder::code(Io& io, const Address& given, bool named, std::size_t max_depth) {
    code_context(io, given, max_depth);
    code_operand(io, given, named);
    for (std::size_t depth = shared_; depth < last_.context.size(); ++depth)
        code_position(io, neighbour_, last_.context[depth]);
    if (last_.operand == Address::Operand::node) code_position(io, neighbour_, last_.node);
    io.check(0);
}

void AddressCoder::write(BitWriter& out, const Address& address, bool named) {
    PathOut io{out};
    code(io, address, named, address.context.size());
}

const Address& AddressCoder::read(BitReader& in, bool named, const Limits& limits) {
    static const Address nothing_given;
    PathIn io{in};
    code(io, nothing_given, named, limits.max_depth);
    return last_;
}

}  // namespace bimxml::bim
