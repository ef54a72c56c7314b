#include "schema/verify.hpp"

#include <bit>
#include <utility>

#include "bits/fail.hpp"
#include "xml/characters.hpp"

namespace bimxml::xsd {
namespace {

void require(bool holds, const char* what) {
    if (!holds) fail_tables(what);
}

// What a later release may add is refused by its number.
[[noreturn]] void fail_unknown(const char* what, std::uint32_t number) {
    fail(ErrorCode::bad_resource, "the compiled schema needs ", what, " ", number, ", which this release lacks");
}

template <class Code>
void require_known(const char* what, Code code, Code last) {
    if (code > last) fail_unknown(what, static_cast<std::uint32_t>(code));
}

void require_flags(const char* what, std::uint32_t flags, std::uint32_t known) {
    if ((flags & ~known) != 0) fail_unknown(what, static_cast<std::uint32_t>(std::countr_zero(flags & ~known)));
}

template <class Table>
bool within(Index index, const Table& table) {
    return index < table.size();
}

template <class Table>
bool within(Range range, const Table& table) {
    return std::uint64_t{range.first} + range.count <= table.size();
}

template <class Table>
bool none_or_within(Index index, const Table& table) {
    return index == none || index < table.size();
}

// Keeps verification linear: ranges of one kind may be shared whole, but together cover their table at most once.
class SharedRanges {
public:
    explicit SharedRanges(std::size_t table_size) : seen_(table_size), budget_(table_size) {}

    // Whether the entries of `range` still have to be verified.
    bool is_new(Range range) {
        require(within(range, seen_), "a list runs past its table");
        if (range.count == 0 || seen_[range.first] == range.count) return false;
        require(range.count <= budget_, "lists overlap");
        budget_ -= range.count;
        seen_[range.first] = range.count;
        return true;
    }

private:
    std::vector<std::uint32_t> seen_;
    std::size_t budget_;
};

void verify_indices(const SchemaTables& t, SharedRanges& ranges, Range range, std::size_t bound) {
    if (!ranges.is_new(range)) return;
    for (const Index index : slice(t.indices, range)) require(index < bound, "a list has a wrong entry");
}

void verify_codes(const SchemaTables& t) {
    using namespace flag;
    constexpr std::uint32_t derivation = abstract | blocks_extension | blocks_restriction;
    for (const Type& type : t.types) {
        require_known("content kind", type.content, Content::mixed);
        require_flags("type flag", type.flags, derivation | complex | extension | global_positions);
    }
    for (const Simple& simple : t.simples) {
        require_known("primitive", simple.primitive, Primitive::union_of);
        require_known("white space rule", simple.white_space, WhiteSpace::collapse);
        require_flags("simple type flag", simple.flags, patterned | far_minimum | far_maximum | untyped);
        require_known("simple type extension", simple.reserved, 0U);
    }
    for (const Element& element : t.elements)
        require_flags("element flag", element.flags, derivation | blocks_substitution | nillable | fixed);
    for (const AttributeUse& use : t.attribute_uses) require_flags("attribute flag", use.flags, fixed);
    for (const Particle& particle : t.particles) require_known("term", particle.term, Term::all);
    for (const Wildcard& wildcard : t.wildcards) require_known("processing", wildcard.process, Process::skip);
}

void verify_strings(const SchemaTables& t) {
    std::size_t end = 0;
    for (const String& string : t.strings) {
        require(string.offset == end && string.size < t.pool.size() - end, "a string is out of place");
        require(t.pool[end + string.size] == '\0' && is_xml_text(t.pool.substr(end, string.size)),
                "a string is not XML text");
        end += string.size + std::size_t{1};
    }
    require(end == t.pool.size(), "the pool has bytes outside its strings");
}

void verify_names(const SchemaTables& t) {
    for (const Index uri : t.namespaces) {
        require(within(uri, t.strings) && t.strings[uri].size <= max_name_size && t.string(uri) != xmlns_namespace,
                "a namespace is wrong");
    }
    require(t.namespaces.size() > xsi_space && t.string(t.namespaces[no_space]).empty() &&
                t.string(t.namespaces[xml_space]) == xml_namespace &&
                t.string(t.namespaces[xsi_space]) == xsi_namespace,
            "the built-in namespaces are missing");
    require(within(t.target_namespace, t.namespaces), "the target namespace is wrong");
    for (const QName& name : t.names) {
        require(within(name.space, t.namespaces) && within(name.local, t.strings) &&
                    t.strings[name.local].size <= max_name_size && is_ncname(t.string(name.local)),
                "a name is not an XML name");
    }
    for (const Import& import : t.imports) {
        require(within(import.from, t.namespaces) && within(import.to, t.namespaces), "an import is wrong");
    }
}

void verify_simples(const SchemaTables& t) {
    SharedRanges enumerations(t.indices.size());
    std::vector<SimpleExtent> extents;
    for (const Simple& simple : t.simples) {
        require((simple.has_minimum | simple.has_maximum) <= 1 && within(simple.type, t.types) &&
                    simple.min_length <= simple.max_length &&
                    (simple.has_minimum == 0 || simple.has_maximum == 0 || simple.minimum <= simple.maximum),
                "a simple type is wrong");
        verify_indices(t, enumerations, simple.enumeration, t.strings.size());
        require(simple.primitive == Primitive::list ? within(simple.item, extents) : simple.item == none,
                "a list's item type is wrong");
        require(within(simple.members, t.indices) && simple.members.count <= max_simple_parts &&
                    (simple.members.count != 0) == (simple.primitive == Primitive::union_of),
                "a union is wrong");
        for (const Index member : slice(t.indices, simple.members))
            require(within(member, extents), "a union is wrong");
        extents.push_back(extent_of(simple, t.indices, extents));
        require(extents.back().allowed, "simple types nest too deeply");
    }
}

void verify_attributes(const SchemaTables& t) {
    for (const AttributeUse& use : t.attribute_uses) {
        require(within(use.name, t.names) && within(use.value, t.simples) && none_or_within(use.preset, t.strings) &&
                    (use.preset != none || (use.flags & flag::fixed) == 0) && use.required <= 1 &&
                    (t.names[use.name].space != no_space || t.local(use.name) != "xmlns"),
                "an attribute is wrong");
    }
    SharedRanges lists(t.attribute_uses.size());
    std::vector<std::uint32_t> last_list(t.names.size());
    std::uint32_t list = 0;
    const auto verify_list = [&](Range range) {
        if (!lists.is_new(range)) return;
        ++list;
        for (const AttributeUse& use : slice(t.attribute_uses, range)) {
            require(std::exchange(last_list[use.name], list) != list, "an attribute is listed twice");
        }
    };
    verify_list(t.global_attributes);
    for (const Type& type : t.types) verify_list(type.attributes);
}

void verify_elements(const SchemaTables& t) {
    require(t.global_elements <= t.elements.size(), "the count of global elements is wrong");
    SharedRanges groups(t.indices.size());
    for (const Element& element : t.elements) {
        require(within(element.name, t.names) && within(element.type, t.types) &&
                    none_or_within(element.preset, t.strings) &&
                    (element.preset != none || (element.flags & flag::fixed) == 0),
                "an element is wrong");
        verify_indices(t, groups, element.substitutes, t.global_elements);
    }
    SharedRanges spaces(t.indices.size());
    for (const Wildcard& wildcard : t.wildcards) {
        require(wildcard.negated <= 1, "a wildcard is wrong");
        verify_indices(t, spaces, wildcard.spaces, t.namespaces.size());
    }
}

void verify_automata(const SchemaTables& t) {
    for (const State& state : t.states) {
        require(within(state.transitions, t.transitions) && state.accepts <= 1, "a state is wrong");
    }
    for (const Transition& move : t.transitions) {
        const bool named = move.element == none ? within(move.wildcard, t.wildcards)
                                                : within(move.element, t.elements) && move.wildcard == none;
        require(named && within(move.next, t.states), "a transition is wrong");
    }
}

void verify_group(const SchemaTables& t, Index index) {
    const Particle& group = t.particles[index];
    require(within(group.members, t.particles) && (group.members.count != 0 || group.term == Term::sequence),
            "a group is wrong");
    std::uint32_t emptiable = 0;
    for (const Particle& member : slice(t.particles, group.members)) {
        require(member.parent == index, "a group has another group's member");
        emptiable += member.emptiable() ? 1U : 0U;
    }
    const bool hollow = group.term == Term::choice ? emptiable != 0 : emptiable == group.members.count;
    require(hollow == (group.hollow != 0), "a group is wrong");
}

void verify_particles(const SchemaTables& t) {
    std::vector<std::uint16_t> depths(t.particles.size(), 1);
    for (Index index = 0; index < t.particles.size(); ++index) {
        const Particle& particle = t.particles[index];
        require(particle.hollow <= 1 && particle.max != 0 && particle.min <= particle.max, "a particle is wrong");
        if (particle.parent != none) {
            require(particle.parent < index && depths[particle.parent] < max_particle_depth, "particles nest wrongly");
            const Range siblings = t.particles[particle.parent].members;
            require(index - siblings.first < siblings.count, "particles nest wrongly");
            depths[index] = static_cast<std::uint16_t>(depths[particle.parent] + 1);
        }
        if (particle.term != Term::leaf) {
            verify_group(t, index);
        } else {
            require(within(particle.child(), t.transitions) && particle.members.count == 0 && particle.hollow == 0,
                    "a particle is wrong");
        }
    }
}

void verify_type_content(const SchemaTables& t, const Type& type) {
    const bool has_children = type.content == Content::elements || type.content == Content::mixed;
    require((type.content == Content::simple ? within(type.value, t.simples) : type.value == none) &&
                none_or_within(type.attribute_wildcard, t.wildcards) && within(type.start, t.states) &&
                within(type.children, t.transitions) && (has_children || type.children.count == 0) &&
                (type.content == Content::simple || (type.flags & flag::complex) != 0),
            "a type is wrong");
    require(type.particle == none ||
                (has_children && within(type.particle, t.particles) && t.particles[type.particle].parent == none),
            "a type's content model is wrong");
}

void verify_types(const SchemaTables& t) {
    require(!t.types.empty() && within(t.types[any_type].derived_count, t.types), "xs:anyType is missing");
    const Index last_named = t.types[any_type].derived_count;
    for (Index index = 0; index < t.types.size(); ++index) {
        const Type& type = t.types[index];
        const bool placed = index <= last_named ? within(type.name, t.names) && type.derived_count <= last_named - index
                                                : type.name == none && type.derived_count == 0;
        const bool based = index == any_type ? type.base == none : type.base < index && type.base <= last_named;
        require(placed && based, "the tree of types is wrong");
        verify_type_content(t, type);
    }
}

void verify_built_in_attributes(const SchemaTables& t) {
    const auto has = [&t](Index space, const char* local) {
        require(t.find_global_attribute(t.find_name(space, local)) != none, "a built-in attribute is missing");
    };
    for (const char* local : {"base", "id", "lang", "space"}) has(xml_space, local);
    for (const char* local : {"nil", "noNamespaceSchemaLocation", "schemaLocation", "type"}) has(xsi_space, local);
}

}  // namespace

SimpleExtent extent_of(const Simple& simple, std::span<const Index> indices, std::span<const SimpleExtent> lower) {
    SimpleExtent extent;
    const bool list = simple.primitive == Primitive::list;
    for (const Index part : list ? std::span(&simple.item, 1) : slice(indices, simple.members)) {
        extent.depth = std::max(extent.depth, lower[part].depth + 1);
        extent.parts = std::min(extent.parts + lower[part].parts, max_simple_parts + 1);
        extent.has_list |= lower[part].has_list;
    }
    extent.allowed = extent.depth <= max_simple_depth && extent.parts <= max_simple_parts && !(list && extent.has_list);
    extent.has_list |= list;
    return extent;
}

void fail_tables(const char* what) { fail(ErrorCode::bad_resource, "the compiled schema is damaged: ", what); }

void verify_and_index(SchemaTables& tables) {
    verify_codes(tables);
    verify_strings(tables);
    verify_names(tables);
    verify_simples(tables);
    verify_attributes(tables);
    verify_elements(tables);
    verify_automata(tables);
    verify_particles(tables);
    verify_types(tables);
    require(tables.build_index(), "a name is listed twice");
    verify_built_in_attributes(tables);
}

}  // namespace bimxml::xsd
