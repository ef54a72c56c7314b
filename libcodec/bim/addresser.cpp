#include "bim/address.hpp"

namespace bimxml::bim {

void Addresser::set_tree(const Tree& tree) {
    tree_ = &tree;
    address_.context.clear();
    context_nodes_.clear();
    counted_.clear();
}

Step Addresser::step_for(const Name& name, Index parent_type) const {
    const SchemaTables& schema = vocabulary_.tables();
    const Index in_schema = vocabulary_.element_name(name.uri, name.local);
    const ChildCode child = vocabulary_.find_child(schema.types[parent_type].children, in_schema);
    Step step{child.element, child.entry, child.substitute};
    if (step.element == none && in_schema != none) step.element = schema.find_global_element(in_schema);
    if (step.element != none) step.type = schema.elements[step.element].type;
    return step;
}

// `node` may be no_node, for the end.
std::uint32_t Addresser::position_of(NodeId parent, NodeId node, std::size_t depth) {
    const Tree& tree = *tree_;
    if (counted_.size() <= depth) counted_.resize(depth + 1, {no_node, 0});
    NodeId at = counted_[depth].first;
    std::uint32_t position = counted_[depth].second;
    if (at != no_node && tree[at].parent == parent) {
        for (; at != node && at != no_node; at = tree[at].next) ++position;
    } else {
        at = Tree::document;
    }
    if (at != node) {
        for (at = tree[parent].first_child, position = 0; at != node; at = tree[at].next) ++position;
    }
    counted_[depth] = {node, position};
    return position;
}

void Addresser::descend_to(NodeId parent) {
    const Tree& tree = *tree_;
    wanted_.clear();
    for (NodeId at = parent; at != Tree::document; at = tree[at].parent) wanted_.push_back(at);
    std::size_t depth = 0;
    for (; depth < context_nodes_.size() && !wanted_.empty() && context_nodes_[depth] == wanted_.back(); ++depth)
        wanted_.pop_back();
    context_nodes_.resize(depth);
    address_.context.resize(depth);
    for (auto element = wanted_.rbegin(); element != wanted_.rend(); ++element, ++depth) {
        Step step = step_for(tree.name(*element), address_.parent_type());
        if (step.entry != none && !is_context_entry(vocabulary_.tables(), address_.parent_type(), step.entry))
            step = {};
        const Index cast = step.element == none ? none : vocabulary_.cast_of(tree, *element, step.type);
        if (cast != none) step.type = cast;
        step.position = position_of(tree[*element].parent, *element, depth);
        address_.context.push_back(step);
        context_nodes_.push_back(*element);
    }
}

const Address& Addresser::of_gap(NodeId parent, NodeId before, const Name& name) {
    descend_to(parent);
    address_.operand = Address::Operand::node;
    address_.node = name.local.empty() ? Step{} : step_for(name, address_.parent_type());
    address_.node.position = position_of(parent, before, context_nodes_.size());
    return address_;
}

const Address& Addresser::of_attribute(NodeId element, const Name& name) {
    descend_to(element);
    address_.operand = Address::Operand::attribute;
    const bool is_plain = name.prefix.empty() && name.uri.empty();
    address_.attribute_use =
        is_plain ? vocabulary_.find_attribute(address_.parent_type(), vocabulary_.attribute_name("", name.local))
                 : none;
    address_.uri = name.uri;
    address_.prefix = name.prefix;
    address_.local = name.local;
    return address_;
}

const Address& Addresser::of(NodeId node, bool named) {
    const Tree& tree = *tree_;
    if (node == Tree::document) {
        descend_to(node);
        address_.operand = Address::Operand::document;
        return address_;
    }
    if (tree[node].kind == NodeKind::attribute) return of_attribute(tree[node].parent, tree.name(node));
    of_gap(tree[node].parent, node, tree.name(node));
    const Index cast = address_.node.element == none ? none : vocabulary_.cast_of(tree, node, address_.node.type);
    if (cast != none) address_.node.type = cast;
    if (named && address_.node.element == none) {
        address_.uri = tree.name(node).uri;
        address_.local = tree.name(node).local;
    }
    return address_;
}

}  // namespace bimxml::bim
