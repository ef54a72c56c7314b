#include "schema/compile/model_reader.hpp"

#include <utility>

#include "schema/compile/wildcards.hpp"
#include "schema/lexical.hpp"

namespace bimxml::xsd {
namespace {

constexpr std::size_t max_model_size = 50'000;

}  // namespace

Model ModelReader::wildcard(const NamespaceSet& set) {
    Model leaf;
    leaf.term = Term::leaf;
    leaf.child.wildcard = work_.out.wildcard(set);
    leaf.signature = keep(signature_of(set));
    return leaf;
}

Model ModelReader::open_content() { return any_order(wildcard({})); }

bool ModelReader::bound(Model& model, XsdNode at) {
    const std::size_t size = model.size();
    work_.diagnostics.spend(size);
    if (size <= max_model_size && model.depth() < max_particle_depth) return false;
    work_.diagnostics.warn(at, "a content model is too large or too deep; treated as open content");
    model = open_content();
    return true;
}

std::uint32_t ModelReader::occurrences(XsdNode node, std::string_view attribute) {
    if (!node.raw(attribute)) return 1;
    const std::string_view text = node.get(attribute);
    const bool upper = attribute == "maxOccurs";
    const std::optional<IntegerText> number = parse_integer(text);
    if (number && !number->negative) {
        return static_cast<std::uint32_t>(std::min<std::uint64_t>(number->magnitude().value_or(unbounded), unbounded));
    }
    if (!upper || text != "unbounded") work_.diagnostics.warn(node, attribute, "='", text, "' is ignored");
    return upper ? unbounded : 0;
}

Model ModelReader::element(XsdNode node) {
    const Index element = elements_.used_by(node);
    if (element == none) return wildcard({});
    Model leaf;
    leaf.term = Term::leaf;
    leaf.child.element = element;
    leaf.signature = keep(work_.out.expanded(work_.out.elements[element].name));
    return leaf;
}

// Recursive; Nesting bounds the depth.
Model ModelReader::content_of(XsdNode owner) {
    Model content = group(owner);
    if (content.members.size() > 1 || (!content.members.empty() && content.members.front().term == Term::leaf)) {
        work_.diagnostics.warn(owner, "particles stand outside a sequence, choice or all; read as a sequence");
    } else if (!content.members.empty()) {
        content = Model(std::move(content.members.front()));
    }
    bound(content, owner);
    return content;
}

std::optional<Model> ModelReader::particle(XsdNode node) {
    const std::string_view kind = node.kind();
    const bool is_group = kind == "sequence" || kind == "choice" || kind == "all";
    if (!is_group && kind != "element" && kind != "any" && kind != "group") return std::nullopt;
    const std::uint32_t min = occurrences(node, "minOccurs");
    const std::uint32_t max = occurrences(node, "maxOccurs");
    if (max == 0) return std::nullopt;
    if (min > max) work_.diagnostics.warn(node, "minOccurs is above maxOccurs, which is ignored");
    Model model;
    if (is_group) model = group(node);
    if (kind == "group") model = referenced_group(node);
    if (kind == "element") model = element(node);
    if (kind == "any") model = wildcard(read_wildcard(node, work_.diagnostics));
    if (model.min != 1 || model.max != 1) {
        Model inner = std::exchange(model, {});
        model.members.push_back(std::move(inner));
    }
    if (model.is_nothing()) return Model{};
    model.min = min;
    model.max = min > max ? unbounded : max;
    return model;
}

Model ModelReader::group(XsdNode node) {
    const Diagnostics::Nesting nesting(work_.diagnostics, node);
    Model model;
    for (const XsdNode child : node.children()) {
        if (std::optional<Model> member = particle(child)) model.members.push_back(std::move(*member));
    }
    if (model.members.empty()) return model;
    if (node.kind() == "choice") model.term = Term::choice;
    if (node.kind() != "all") return model;
    model.term = Term::all;
    const auto is_plain = [](const Model& member) { return member.term == Term::leaf && member.max == 1; };
    if (std::all_of(model.members.begin(), model.members.end(), is_plain)) return model;
    work_.diagnostics.warn(node,
                           "xs:all with groups or repeats is XML Schema 1.1; its elements may come in any number");
    return any_order(model);
}

Model ModelReader::referenced_group(XsdNode reference) {
    const XsdNode definition = work_.sources.resolve(Kind::group, reference.get("ref"), reference);
    if (!definition) return open_content();
    const auto [entry, added] = groups_.try_emplace(definition);
    std::optional<Model>& model = entry->second;
    if (added) model = content_of(definition);
    if (model) {
        work_.diagnostics.spend(model->size());
        return *model;
    }
    work_.diagnostics.warn(reference, "the group ", reference.get("ref"), " contains itself; treated as open content");
    return open_content();
}

}  // namespace bimxml::xsd
