// Playing a tree as events.
#include <unordered_set>

#include "bimxml/tree.hpp"

namespace bimxml {
namespace {

class Player {
public:
    Player(const Tree& tree, EventSink& sink) : tree_(tree), sink_(sink) {}

    void play(NodeId top) {
        NodeId at = top;
        while (true) {
            if (at != top && tree_[at].lead.size != 0) sink_.text(tree_.lead(at));
            if (enter(at, at == top)) {
                at = tree_[at].first_child;
                continue;
            }
            while (at != top && tree_[at].next == no_node) {
                at = tree_[at].parent;
                close(at);
            }
            if (at == top) return;
            at = tree_[at].next;
        }
    }

private:
    // Sends the start of a node and returns true if its children come next. Otherwise it sends all of the node.
    bool enter(NodeId id, bool top) {
        const Node& node = tree_[id];
        if (node.kind == NodeKind::document) return node.first_child != no_node;
        if (node.kind != NodeKind::element) {
            if (node.kind == NodeKind::text && node.type != ValueType::text) {
                sink_.value({tree_.value(id), node.type});
            } else {
                send_leaf(sink_, node.kind, tree_.value(id));
            }
            return false;
        }
        open(id, top);
        if (!sink_.wants_content()) {
            sink_.end_element(tree_.name(id));
            return false;
        }
        if (node.first_child == no_node) close(id);
        return node.first_child != no_node;
    }

    void open(NodeId id, bool top) {
        attributes_.clear();
        bindings_.clear();
        for (NodeId at = tree_[id].first_attribute; at != no_node; at = tree_[at].next) {
            if (tree_[at].kind == NodeKind::binding) {
                bindings_.push_back({tree_.name(at).local, tree_.value(at)});
            } else {
                attributes_.push_back({&tree_.name(at), {tree_.value(at), tree_[at].type}});
            }
        }
        if (top && tree_[id].parent != Tree::document) inherit_bindings(id);
        sink_.start_element({&tree_.name(id), bindings_, attributes_, tree_[id].line});
    }

    void inherit_bindings(NodeId id) {
        std::unordered_set<std::string_view> seen;
        for (const Binding& binding : bindings_) seen.insert(binding.prefix);
        for (id = tree_[id].parent; id != no_node; id = tree_[id].parent) {
            for (NodeId at = tree_[id].first_attribute; at != no_node; at = tree_[at].next) {
                if (tree_[at].kind != NodeKind::binding || !seen.insert(tree_.name(at).local).second) continue;
                if (tree_[at].value.size != 0) bindings_.push_back({tree_.name(at).local, tree_.value(at)});
            }
        }
    }

    void close(NodeId id) {
        if (id == Tree::document) return;
        if (tree_[id].value.size != 0) sink_.text(tree_.value(id));
        sink_.end_element(tree_.name(id));
    }

    const Tree& tree_;
    EventSink& sink_;
    std::vector<Attribute> attributes_;
    std::vector<Binding> bindings_;
};

}  // namespace

void Tree::replay(EventSink& sink, const Timing& timing) const {
    sink.start_document({declaration_, timing});
    Player(*this, sink).play(document);
    sink.end_document();
}

void Tree::replay_node(NodeId id, EventSink& sink) const { Player(*this, sink).play(id); }

void send_leaf(EventSink& sink, NodeKind kind, std::string_view value) {
    switch (kind) {
    case NodeKind::cdata:
        return sink.cdata(value);
    case NodeKind::comment:
        return sink.comment(value);
    case NodeKind::instruction: {
        const std::size_t gap = value.find(' ');
        return sink.processing_instruction(value.substr(0, gap),
                                           gap == std::string_view::npos ? "" : value.substr(gap + 1));
    }
    case NodeKind::doctype:
        return sink.doctype(value);
    case NodeKind::entity:
        return sink.entity_reference(value);
    default:
        return sink.text(value);
    }
}

}  // namespace bimxml
