#include "schema/path_tables.hpp"

#include <map>
#include <set>

namespace bimxml::xsd {
namespace {

using Kind = Branch::Kind;

bool is_complex(const SchemaTables& tables, Index type) { return (tables.types[type].flags & flag::complex) != 0; }

// Builds the list from the declarations of the ancestors, and ties each entry by name to the type's own.
class TableMaker {
public:
    TableMaker(const SchemaTables& tables, Index type) : tables_(tables), type_(tables.types[type]) {
        const auto children = slice(tables.transitions, type_.children);
        for (Index place = 0; place < children.size(); ++place) children_.emplace(name_of(children[place]), place);
        const auto uses = slice(tables.attribute_uses, type_.attributes);
        for (Index place = 0; place < uses.size(); ++place) attributes_.emplace(uses[place].name, place);
        maxima_.assign(children.size(), 1);
        for (std::vector<Index> pending(type_.particle == none ? 0 : 1, type_.particle); !pending.empty();) {
            const Particle& particle = tables.particles[pending.back()];
            pending.pop_back();
            for (Index i = 0; i < particle.members.count; ++i) pending.push_back(particle.members.first + i);
            const Index place = particle.child() - type_.children.first;
            if (particle.term == Term::leaf && place < maxima_.size()) maxima_[place] = particle.max;
        }
    }

    // Appends what `layer` has beyond `base`.
    void add(const Type& layer, const Type& base) {
        const auto children = slice(tables_.transitions, layer.children);
        for (const Transition& child : children.subspan(std::min(base.children.count, layer.children.count))) {
            add_child(child);
        }
        if (layer.content == Content::simple && base.content != Content::simple) {
            table.operands.push_back({Kind::value, type_.content == Content::simple ? 0 : none});
        }
        for (const AttributeUse& use : slice(tables_.attribute_uses, layer.attributes)) {
            const Index place = attributes_.try_emplace(use.name, none).first->second;
            if (listed_.insert(use.name).second) table.operands.push_back({Kind::attribute, place});
        }
    }

    PathTable table;

private:
    Index name_of(const Transition& child) const {
        return child.element == none ? none : tables_.elements[child.element].name;
    }

    void add_child(const Transition& child) {
        Branch branch{child.element == none ? Kind::wildcard : Kind::element};
        const auto own = children_.lower_bound(name_of(child));
        if (own != children_.end() && own->first == name_of(child)) {
            branch.place = own->second;
            branch.max = maxima_[branch.place];
            children_.erase(own);
        }
        if (child.element == none || is_complex(tables_, tables_.elements[child.element].type)) {
            branch.context = static_cast<Index>(table.contexts.size());
            table.contexts.push_back(static_cast<Index>(table.operands.size()));
        }
        table.operands.push_back(branch);
    }

    const SchemaTables& tables_;
    const Type& type_;
    std::multimap<Index, Index> children_;  // places by name, until they are listed
    std::map<Index, Index> attributes_;
    std::set<Index> listed_;
    std::vector<std::uint32_t> maxima_;
};

std::vector<bool> visible_from(const SchemaTables& tables, Index space) {
    // The compiled file reaches everything, perhaps through namespaces that declare nothing and so are not listed.
    std::vector<bool> visible(tables.namespaces.size(), space == tables.target_namespace);
    visible[xml_space] = visible[xsi_space] = false;
    visible[space] = visible[no_space] = true;
    visible[tables.names[tables.types[any_type].name].space] = true;
    std::multimap<Index, Index> imports;
    for (const Import& import : tables.imports) imports.emplace(import.from, import.to);
    std::vector<Index> pending;
    for (Index from = 0; from < visible.size(); ++from) {
        if (visible[from]) pending.push_back(from);
    }
    while (!pending.empty()) {
        const auto [first, last] = imports.equal_range(pending.back());
        pending.pop_back();
        for (auto import = first; import != last; ++import) {
            if (!visible[import->second]) pending.push_back(import->second);
            visible[import->second] = true;
        }
    }
    return visible;
}

}  // namespace

Index PathTable::find(Branch::Kind kind, Index place) const {
    const auto found = std::find_if(operands.begin(), operands.end(),
                                    [&](const Branch& branch) { return branch.kind == kind && branch.place == place; });
    return found == operands.end() ? none : static_cast<Index>(found - operands.begin());
}

PathTable path_table(const SchemaTables& tables, Index type) {
    if (!is_complex(tables, type)) return {};
    const Type nothing;
    std::vector<std::pair<const Type*, const Type*>> layers;
    for (const Type* at = &tables.types[type]; at != &nothing;) {
        const bool extends = (at->flags & flag::extension) != 0;
        const bool inherits = at->base != none && is_complex(tables, at->base) && (extends || at->base != any_type);
        const Type* base = inherits ? &tables.types[at->base] : &nothing;
        if (extends || !inherits) layers.emplace_back(at, base);
        at = base;
    }
    TableMaker maker(tables, type);
    for (auto layer = layers.rbegin(); layer != layers.rend(); ++layer) maker.add(*layer->first, *layer->second);
    return std::move(maker.table);
}

CodeBook::CodeBook(const SchemaTables& tables, Index space) : tables_(tables), visible_(visible_from(tables, space)) {
    for (Index element = 0; element < tables.global_elements; ++element) {
        if (sees(tables.elements[element].name)) roots_.push_back(element);
    }
    for (Index i = 0; i < tables.global_attributes.count; ++i) {
        const Index use = tables.global_attributes.first + i;
        if (sees(tables.attribute_uses[use].name)) attributes_.push_back(use);
    }
    for (Index type = 0; type <= tables.types[any_type].derived_count; ++type) {
        if (sees(tables.types[type].name)) types_.push_back(type);
    }
}

std::span<const Index> CodeBook::derived_types(Index type) const {
    const auto first = std::upper_bound(types_.begin(), types_.end(), type);
    return {first, std::upper_bound(first, types_.end(), type + tables_.types[type].derived_count)};
}

std::span<const Index> CodeBook::substitutes(Index element) {
    const auto all = slice(tables_.indices, tables_.elements[element].substitutes);
    if (all.empty() || roots_.size() == tables_.global_elements) return all;
    const auto [entry, added] = substitutes_.try_emplace(element);
    for (const Index member : added ? all : all.first(0)) {
        if (sees(tables_.elements[member].name)) entry->second.push_back(member);
    }
    return entry->second;
}

const PathTable& CodeBook::paths(Index type) {
    const auto found = paths_.find(type);
    return found != paths_.end() ? found->second : paths_[type] = path_table(tables_, type);
}

Index code_of(std::span<const Index> list, Index entry) {
    const auto found = std::lower_bound(list.begin(), list.end(), entry);
    return found == list.end() || *found != entry ? none : static_cast<Index>(found - list.begin());
}

}  // namespace bimxml::xsd
