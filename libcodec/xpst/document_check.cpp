#include "xpst/document_check.hpp"

#include "xml/characters.hpp"
#include "xml/size_budget.hpp"
#include "xml/tree_walk.hpp"
#include "xpst/name_scope.hpp"

namespace bimxml::xpst {
namespace {

// A tree that was put together by hand can hold what no XML text gives.
class Checker {
public:
    Checker(const Tree& tree, const Limits& limits) : tree_(tree), budget_(limits) {}

    bool enter(NodeId id) {
        const bool element = tree_[id].kind == NodeKind::element;
        if (!is_blank(tree_.lead(id)) || (element && !is_blank(tree_.value(id)))) refuse(id, "has text as indentation");
        count(id);
        if (!element) return false;
        if (++depth_ > budget_.limits().max_depth) fail_depth(budget_.limits());
        scope_.open();
        scope_.end_tag();
        for (NodeId at = tree_[id].first_attribute; at != no_node; at = tree_[at].next) {
            count(at);
            if (tree_[at].kind == NodeKind::binding) scope_.bind(tree_.name(at).local, tree_.value(at));
        }
        check_name(id);
        for (NodeId at = tree_[id].first_attribute; at != no_node; at = tree_[at].next) {
            if (tree_[at].kind == NodeKind::attribute) check_name(at);
        }
        return true;
    }

    void leave() {
        --depth_;
        scope_.close();
    }

    std::uint64_t size() const { return budget_.spent(); }

private:
    void count(NodeId id) {
        if (tree_.value(id).find('\0') != std::string_view::npos) refuse(id, "holds a NUL character");
        const Name& name = tree_.name(id);
        budget_.spend(std::uint64_t{tree_[id].value.size} + tree_[id].lead.size + name.prefix.size() +
                      name.local.size());
        if (tree_[id].kind != NodeKind::text) budget_.spend(2);
    }

    void check_name(NodeId id) {
        const Name& name = tree_.name(id);
        if (name.uri != scope_.uri_of(name.prefix, tree_[id].kind == NodeKind::attribute)) {
            refuse(id, "is in a namespace that its prefix is not bound to");
        }
    }

    [[noreturn]] void refuse(NodeId id, const char* why) const {
        throw Error(ErrorCode::malformed_xml, concat(tree_.path_of(id), " ", why), {{}, tree_[id].line, {}});
    }

    const Tree& tree_;
    SizeBudget budget_;
    NameScope scope_;
    std::uint32_t depth_ = 0;
};

}  // namespace

std::uint64_t check_document(const Tree& document, const Limits& limits) {
    if (document.root() == no_node) fail(ErrorCode::malformed_xml, "the document has no root element");
    Checker checker(document, limits);
    walk_tree(
        document, [&](NodeId id) { return checker.enter(id); }, [&](NodeId /*id*/) { checker.leave(); });
    return checker.size();
}

}  // namespace bimxml::xpst
