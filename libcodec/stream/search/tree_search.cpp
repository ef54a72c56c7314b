#include "stream/search/tree_search.hpp"

namespace bimxml::search {
namespace {

class TreeSearch final : ElementSource {
public:
    TreeSearch(const Tree& tree, const grammar::Keywords& keywords, const std::optional<Path>& path, Findings& findings)
        : tree_(tree), keywords_(keywords), findings_(findings), in_text_(!path || !path->selects_attributes()) {
        if (path) selected_ = path->select(tree);
        selected_.push_back(no_node);
    }

    void run() {
        for (NodeId at = tree_.root(); at != no_node && !findings_.stopped(); at = tree_[at].next) {
            while (visit(at)) at = tree_[at].first_child;
            for (; !open_.empty() && tree_[at].next == no_node; leave()) at = tree_[at].parent;
            if (open_.empty()) return;
        }
    }

private:
    void replay(std::size_t depth, EventSink& sink) override { tree_.replay_node(open_[depth], sink); }

    // Returns whether the node's children come next.
    bool visit(NodeId id) {
        const Node& node = tree_[id];
        if (node.lead.size != 0) read(tree_.lead(id));
        if (node.kind == NodeKind::text || node.kind == NodeKind::cdata) {
            read(tree_.value(id));
            return false;
        }
        state_ = 0;
        if (node.kind != NodeKind::element) return false;
        enter(id);
        if (node.first_child == no_node) leave();
        return node.first_child != no_node;
    }

    void read(std::string_view text) {
        if (in_text_ && keywords_.feed(state_, text)) findings_.match_text(*this);
    }

    bool take_if_selected(NodeId id) {
        const bool is_selected = selected_[next_selected_] == id;
        next_selected_ += is_selected ? 1 : 0;
        return is_selected;
    }

    void enter(NodeId id) {
        findings_.enter(findings_.reports() ? findings_.name_id(tree_.name(id).local) : 0, take_if_selected(id));
        open_.push_back(id);
        for (NodeId at = tree_[id].first_attribute; !in_text_ && at != no_node; at = tree_[at].next) {
            if (take_if_selected(at) && keywords_.occur_in(tree_.value(at)))
                findings_.match_attribute(tree_.name(at).local, tree_.value(at));
        }
    }

    void leave() {
        if (const std::string_view blank = tree_.value(open_.back()); !blank.empty()) read(blank);
        state_ = 0;
        findings_.leave();
        open_.pop_back();
    }

    const Tree& tree_;
    const grammar::Keywords& keywords_;
    Findings& findings_;
    bool in_text_;
    std::vector<NodeId> selected_;
    std::size_t next_selected_ = 0;
    std::vector<NodeId> open_;
    grammar::Keywords::State state_ = 0;
};

}  // namespace

void search_tree(const Tree& tree, const Timing& timing, const grammar::Keywords& keywords,
                 const std::optional<Path>& path, Findings& findings) {
    if (findings.stopped()) return;
    findings.trim_names();
    findings.start_document(timing);
    TreeSearch(tree, keywords, path, findings).run();
}

}  // namespace bimxml::search
