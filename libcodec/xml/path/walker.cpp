#include "xml/path/walker.hpp"

#include <bit>

namespace bimxml {

void PathWalker::reset() {
    states_.assign(1, 1);
    counters_.assign(path_.program().counter_count, 0);
}

bool PathWalker::needs_content(const Name& name) const {
    const PathProgram& program = path_.program();
    for (PathState open = states_.back() & program.element_steps(); open != 0; open &= open - 1) {
        const PathStep& step = program.steps[static_cast<std::size_t>(std::countr_zero(open))];
        if (step.reads_content && step.name.matches(name.uri, name.local)) return true;
    }
    return false;
}

void PathWalker::enter(PredicateTester& tester, NodeId element) {
    const PathProgram& program = path_.program();
    const Name& name = tester.tree().name(element);
    PathState state = states_.back() & program.inherited;
    for (PathState open = states_.back() & program.element_steps(); open != 0; open &= open - 1) {
        const auto index = static_cast<std::size_t>(std::countr_zero(open));
        const PathStep& step = program.steps[index];
        if (step.name.matches(name.uri, name.local) && tester.passes(step, element, counters()))
            state |= PathState{2} << index;
    }
    states_.push_back(state);
    counters_.resize(counters_.size() + program.counter_count);
}

void PathWalker::leave() {
    states_.pop_back();
    counters_.resize(counters_.size() - path_.program().counter_count);
}

bool PathWalker::alive() const {
    return (states_.back() & (path_.program().element_steps() | path_.program().inherited)) != 0;
}

void PathWalker::collect(PredicateTester& tester, NodeId element, std::vector<NodeId>& out) {
    const PathProgram& program = path_.program();
    if ((states_.back() & program.goal()) == 0) return;
    if (!program.selects_attributes()) return out.push_back(element);
    const Tree& tree = tester.tree();
    const PathStep& step = program.steps.back();
    for (NodeId at = tree[element].first_attribute; at != no_node; at = tree[at].next) {
        if (tree[at].kind == NodeKind::attribute && step.name.matches(tree.name(at).uri, tree.name(at).local) &&
            tester.passes(step, at, counters()))
            out.push_back(at);
    }
}

void PathWalker::walk(PredicateTester& tester, NodeId top, std::vector<NodeId>& out) {
    const Tree& tree = tester.tree();
    for (NodeId at = top;; at = tree[at].next) {
        while (tree[at].kind == NodeKind::element) {
            enter(tester, at);
            collect(tester, at, out);
            if (tree[at].first_child == no_node || !alive()) {
                leave();
                break;
            }
            at = tree[at].first_child;
        }
        for (; at != top && tree[at].next == no_node; at = tree[at].parent) leave();
        if (at == top) return;
    }
}

}  // namespace bimxml
