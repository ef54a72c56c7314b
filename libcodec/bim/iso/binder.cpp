#include "bim/iso/binder.hpp"

#include <utility>

#include "bim/iso/layout.hpp"
#include "schema/assessor.hpp"
#include "schema/lexical.hpp"
#include "xml/characters.hpp"

namespace bimxml::iso {
namespace {

using xsd::Content;
using xsd::TypedElement;
namespace flag = xsd::flag;

class Binder {
public:
    Binder(const Tree& tree, bool partial, Coding& coding, Losses& losses)
        : tree_(tree),
          partial_(partial),
          coding_(coding),
          tables_(coding.tables),
          losses_(losses),
          assessor_(tables_, tree, partial),
          out_(tables_, coding.limits),
          fragments_(tree.id_count()) {}

    Description run(std::span<const Path> fragments) {
        for (const Path& path : fragments) {
            for (const NodeId node : path.select(tree_)) fragments_[node] = true;
        }
        const TypedElement root = assessor_.root();
        if (root.nil) unsupported(root.node, "a root element that is nil");
        Item item;
        item.reachable = item.enterable = true;
        pending_.push_back(add(root, item, 1));
        while (!pending_.empty()) {
            const Open open = pending_.back();
            pending_.pop_back();
            bind_attributes(open);
            bind_content(open);
        }
        return std::move(out_);
    }

private:
    struct Open {
        TypedElement typed;
        ItemId id = none;
        std::uint32_t depth = 0;
    };

    [[noreturn]] void unsupported(NodeId node, std::string_view what) const {
        assessor_.refuse(node, concat("standard BiM cannot carry ", what), ErrorCode::unsupported);
    }

    std::string tag(NodeId node) const { return concat("<", assessor_.written_name(node), ">"); }

    Open add(const TypedElement& typed, Item item, std::uint32_t depth) {
        if (depth > coding_.limits.max_depth) fail_depth(coding_.limits);
        if (typed.element == none)
            unsupported(typed.node, tag(typed.node) + ", which the schema does not declare globally");
        const Index declared = tables_.elements[typed.element].type;
        if (typed.type != declared && xsd::code_of(coding_.codes.derived_types(declared), typed.type) == none) {
            unsupported(typed.node, "an xsi:type that names a member of a union");
        }
        if (typed.type != declared && typed.nil) unsupported(typed.node, "xsi:nil and xsi:type on one element");
        const auto has = [&](std::string_view local) {
            return tree_.attribute(typed.node, local, xsi_namespace) != no_node;
        };
        item.line = tree_[typed.node].line;
        if ((typed.type == declared && has("type")) || (!typed.nil && has("nil")))
            losses_.note(Loss::idle_controls, item.line);
        item.element = typed.element;
        item.type = typed.type;
        item.nil = typed.nil;
        item.step = typed.step;
        item.enterable = item.enterable && (tables_.types[typed.type].flags & flag::complex) != 0;
        item.fragment = fragments_[typed.node] && item.reachable && !item.nil && item.parent != none;
        return {typed, out_.add(item), depth};
    }

    // `node` is an attribute or an element. QNames that the schema lists are turned into expanded names.
    std::string resolved(NodeId node, Index simple, std::string_view text, bool fixed) const {
        if (text.find(entity_marker) != std::string_view::npos) unsupported(node, "a reference to an external entity");
        const xsd::Simple& type = tables_.simples[simple];
        if (type.primitive != xsd::Primitive::qname || (type.enumeration.count == 0 && !fixed))
            return std::string(text);
        const auto [prefix, local] = split_name(trimmed(text));
        return xsd::expanded_name(tree_.namespace_of(node, prefix).value_or(prefix), local);
    }

    [[noreturn]] void refuse_value(NodeId node, std::string_view text, const Written& result) const {
        const std::string owner =
            tree_[node].kind == NodeKind::element ? tag(node) : concat("@", assessor_.written_name(node));
        assessor_.refuse(node,
                         concat("the value '", text.substr(0, 60), text.size() > 60 ? "...' of " : "' of ", owner, " ",
                                result.fault),
                         result.code);
    }

    Written try_value(Index simple, std::string_view text) const {
        Draft scratch;
        return coding_.values.write(simple, text, scratch);
    }

    void accept(NodeId node, std::string_view text, const Written& result, std::uint32_t line) {
        if (result.failed()) refuse_value(node, text, result);
        if (result.respelled) losses_.note(Loss::spelling, line);
        if (result.loses_binding) losses_.note(Loss::bindings, line);
    }

    Written check_fixed(Index simple, std::string_view text, Index preset) const {
        const std::string_view fixed = tables_.string(preset);
        if (is_same_value(tables_.simples[simple], text, fixed)) return Written::as(text == fixed);
        return Written::invalid(concat("is not the fixed value '", fixed, "'"));
    }

    void bind_attributes(const Open& open) {
        const std::uint32_t line = out_[open.id].line;
        for (const xsd::TypedAttribute& attribute : assessor_.attributes(open.typed)) {
            if (attribute.wild && xsd::code_of(coding_.codes.attributes(), attribute.use) == none) {
                unsupported(attribute.node, concat("the attribute ", assessor_.written_name(attribute.node),
                                                   ", which the schema does not declare globally"));
            }
            const xsd::AttributeUse& use = tables_.attribute_uses[attribute.use];
            const bool fixed = (use.flags & flag::fixed) != 0 && !attribute.wild;
            std::string text = resolved(attribute.node, use.value, tree_.value(attribute.node), fixed);
            accept(attribute.node, text, fixed ? check_fixed(use.value, text, use.preset) : try_value(use.value, text),
                   line);
            if (fixed && use.required == 0) {
                losses_.note(Loss::presets, line);
            } else {
                out_.add_attribute(open.id, {attribute.use, attribute.wild,
                                             fixed ? std::string(tables_.string(use.preset)) : std::move(text)});
            }
        }
    }

    // The text from the child `from` up to the next child element. Moves `from` past that element.
    std::string text_run(NodeId parent, NodeId& from) const {
        std::string text;
        for (; from != no_node; from = tree_[from].next) {
            const NodeKind kind = tree_[from].kind;
            text += tree_.lead(from);
            if (kind == NodeKind::entity)
                unsupported(from, concat("a reference to the external entity ", tree_.value(from)));
            if (kind == NodeKind::text || kind == NodeKind::cdata) text += tree_.value(from);
            if (kind != NodeKind::element) continue;
            from = tree_[from].next;
            return text;
        }
        return text.append(tree_.value(parent));
    }

    void bind_value(const Open& open) {
        const NodeId node = open.typed.node;
        const xsd::Element& element = tables_.elements[open.typed.element];
        const Index simple = tables_.types[open.typed.type].value;
        NodeId from = tree_[node].first_child;
        const std::string written = text_run(node, from);
        std::string text = resolved(node, simple, written, false);
        Written result = try_value(simple, text);
        if (written.empty() && result.failed() && element.preset != none) {
            losses_.note(Loss::presets, out_[open.id].line);
            text = tables_.string(element.preset);
            result = try_value(simple, text);
        }
        if (written.empty() && result.failed() && partial_) return;
        if (!written.empty() && !result.failed() && (element.flags & flag::fixed) != 0) {
            const Written same = check_fixed(simple, resolved(node, simple, written, true), element.preset);
            if (same.failed()) result = same;
        }
        accept(node, text, result, out_[open.id].line);
        out_.set_value(open.id, std::move(text));
    }

    void bind_content(const Open& open) {
        const std::vector<TypedElement>& children = assessor_.children(open.typed);
        if (open.typed.nil) return;
        if (tables_.types[open.typed.type].content == Content::simple) return bind_value(open);
        std::vector<xsd::Step> steps;
        steps.reserve(children.size());
        for (const TypedElement& child : children) steps.push_back(child.step);
        const Layout layout(tables_, open.typed.type, steps, coding_.limits);
        const bool global = (tables_.types[open.typed.type].flags & flag::global_positions) != 0;
        const std::size_t first_pending = pending_.size();
        NodeId from = tree_[open.typed.node].first_child;
        std::uint64_t position = 0;
        Index leaf = none;
        for (const Layout::Slot& slot : layout.slots()) {
            if (std::exchange(leaf, slot.leaf) != slot.leaf && !global) position = 0;
            if (slot.step != none) {
                bind_text(open, from, position);
                pending_.push_back(add_child(open, children[slot.step], position));
            }
            ++position;
        }
        bind_text(open, from, position);
        std::reverse(pending_.begin() + static_cast<std::ptrdiff_t>(first_pending), pending_.end());
    }

    void bind_text(const Open& parent, NodeId& from, std::uint64_t& position) {
        std::string text = text_run(parent.typed.node, from);
        if (text.empty()) return;
        if (tables_.types[parent.typed.type].content != Content::mixed) return losses_.note(Loss::white_space, 0);
        Item item;
        item.parent = parent.id;
        item.position = position++;
        item.reachable = out_[parent.id].enterable;
        out_.set_value(out_.add(item), std::move(text));
    }

    Open add_child(const Open& parent, TypedElement child, std::uint64_t position) {
        const xsd::Type& type = tables_.types[parent.typed.type];
        const Index transition = tables_.particles[child.step.leaf].child();
        if (child.type == none) child = assessor_.as_global(child);
        Item item;
        item.parent = parent.id;
        item.place = transition - type.children.first;
        item.position = position;
        if (out_[parent.id].enterable) {
            const xsd::PathTable& table = coding_.codes.paths(parent.typed.type);
            const Index branch = table.find(xsd::Branch::Kind::element, item.place);
            item.reachable = branch != none;
            item.enterable = branch != none && table.operands[branch].context != none;
        }
        return add(child, item, parent.depth + 1);
    }

    const Tree& tree_;
    bool partial_;
    Coding& coding_;
    const SchemaTables& tables_;
    Losses& losses_;
    xsd::Assessor assessor_;
    Description out_;
    std::vector<bool> fragments_;  // by node
    std::vector<Open> pending_;
};

}  // namespace

Description describe(const Tree& document, std::span<const Path> fragments, bool partial, Coding& coding,
                     Losses& losses) {
    losses.scan(document);
    return Binder(document, partial, coding, losses).run(fragments);
}

}  // namespace bimxml::iso
