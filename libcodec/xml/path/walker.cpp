#include "xml/path/walker.hpp"

namespace bimxml {

void PathWalker::reset() {
    states_.assign(1, 1);
    counters_.assign(path_.program().counter_count, 0);
}

bool PathWalker::counts(const Name& name) const {
    const PathProgram& program = path_.program();
    bool any = false;
    if (program.counter_count != 0)
        program.visit_steps(states_.back(), name.uri, name.local,
                            [&](const PathStep& step, PathState) { any |= step.counts; });
    return any;
}

PathNeed PathWalker::need(const Name& name) const {
    const PathProgram& program = path_.program();
    PathNeed most = PathNeed::name;
    if (program.has_predicates) {
        program.visit_steps(states_.back(), name.uri, name.local,
                            [&](const PathStep& step, PathState) { most = std::max(most, step.need); });
    }
    return most;
}

void PathWalker::enter(const Name& name, PredicateTester& tester, NodeId element) {
    const PathProgram& program = path_.program();
    PathState state = states_.back() & program.inherited;
    program.visit_steps(states_.back(), name.uri, name.local, [&](const PathStep& step, PathState next) {
        if (tester.passes(step, element, counters())) state |= next;
    });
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
    if (!at_goal()) return;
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
            enter(tree.name(at), tester, at);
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
