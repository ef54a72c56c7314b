#include "xpst/document_writer.hpp"

#include "xml/characters.hpp"
#include "xpst/cursor.hpp"
#include "xpst/name_scope.hpp"

namespace bimxml::xpst {
namespace {

constexpr std::uint64_t glance_tokens = 256;
constexpr std::size_t glance_bytes = 64;

// Calls enter() for each node below the document, and leave() after the content of each element.
template <class Visitor>
void walk(const Tree& tree, Visitor& visitor) {
    NodeId at = tree[Tree::document].first_child;
    while (at != no_node) {
        visitor.enter(at);
        if (tree[at].first_child != no_node) {
            at = tree[at].first_child;
            continue;
        }
        if (tree[at].kind == NodeKind::element) visitor.leave(at);
        while (tree[at].next == no_node && tree[at].parent != Tree::document) {
            at = tree[at].parent;
            visitor.leave(at);
        }
        at = tree[at].next;
    }
}

// A tree that was put together by hand can hold what no XML text gives.
class Checker {
public:
    Checker(const Tree& tree, const Limits& limits) : tree_(tree), limits_(limits) {}

    void enter(NodeId id) {
        const bool element = tree_[id].kind == NodeKind::element;
        if (!is_blank(tree_.lead(id)) || (element && !is_blank(tree_.value(id)))) refuse(id, "has text as indentation");
        count(id);
        if (!element) return;
        if (++depth_ > limits_.max_depth) fail_depth(limits_);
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
    }

    void leave(NodeId /*id*/) {
        --depth_;
        scope_.close();
    }

    std::uint64_t size() const { return size_; }

private:
    void count(NodeId id) {
        if (tree_.value(id).find('\0') != std::string_view::npos) refuse(id, "holds a NUL character");
        const Name& name = tree_.name(id);
        size_ += std::uint64_t{tree_[id].value.size} + tree_[id].lead.size + name.prefix.size() + name.local.size();
        size_ += tree_[id].kind == NodeKind::text ? 0U : 2U;
        if (size_ > limits_.max_document_size) fail_document_size(limits_);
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
    const Limits& limits_;
    NameScope scope_;
    std::uint32_t depth_ = 0;
    std::uint64_t size_ = 0;
};

Mark mark_of(NodeKind kind) {
    constexpr std::array marks{Mark::end,         Mark::element, Mark::text,   Mark::cdata,     Mark::comment,
                               Mark::instruction, Mark::doctype, Mark::entity, Mark::attribute, Mark::binding};
    return marks[static_cast<std::size_t>(kind)];
}

class Writer {
public:
    Writer(const Tree& tree, Knowledge& knowledge, Coder& coder, std::vector<Cost>* costs)
        : tree_(tree), coder_(coder), cursor_(knowledge, coder, no_limits), costs_(costs), spent_(coder.bits()) {}

    void cut_short(std::uint64_t tokens, std::size_t string_size) {
        tokens_left_ = tokens;
        max_string_ = string_size;
    }

    void write() {
        const Declaration& said = tree_.declaration();
        if (said.present) {
            spelling_ = concat("X", said.version_1_1 ? 1 : 0, static_cast<int>(said.standalone));
            put(Tree::document, {}, {});
        }
        walk(tree_, *this);
        spelling_.assign(1, static_cast<char>(Mark::end));
        put(Tree::document, {}, {});
    }

    void enter(NodeId id) {
        const Node& node = tree_[id];
        spell(id);
        if (node.kind == NodeKind::text && node.lead.size != 0) {
            put(node.parent, {}, concat(tree_.lead(id), tree_.value(id)));
        } else if (node.kind != NodeKind::text || node.value.size != 0) {
            put(node.kind == NodeKind::element ? id : node.parent, tree_.lead(id), tree_.value(id));
        }
        for (NodeId at = node.first_attribute; at != no_node; at = tree_[at].next) {
            spell(at);
            put(tree_[at].kind == NodeKind::attribute ? at : id, {}, tree_.value(at));
        }
    }

    void leave(NodeId id) {
        spelling_.assign(1, static_cast<char>(Mark::end));
        put(id, tree_.value(id), {});
    }

private:
    static constexpr Limits no_limits{UINT32_MAX, UINT64_MAX};

    void spell(NodeId id) {
        const Mark mark = mark_of(tree_[id].kind);
        spelling_.assign(1, static_cast<char>(mark));
        if (mark != Mark::element && mark != Mark::attribute && mark != Mark::binding) return;
        const Name& name = tree_.name(id);
        if (!name.prefix.empty()) spelling_.append(name.prefix).push_back(':');
        spelling_.append(name.local);
    }

    void put(NodeId owner, std::string_view space, std::string_view string) {
        if (tokens_left_ == 0) return;
        --tokens_left_;
        const Token token = cursor_.markup(spelling_);
        if (cursor_.has_space(token)) cursor_.space(token, space);
        if (has_string(token.mark())) cursor_.string(token, string.substr(0, max_string_));
        cursor_.step(token);
        if (costs_ == nullptr) return;
        const double spent = coder_.bits();
        costs_->push_back({owner, static_cast<float>(spent - spent_)});
        spent_ = spent;
    }

    const Tree& tree_;
    Coder& coder_;
    Cursor cursor_;
    std::vector<Cost>* costs_;
    double spent_;
    std::uint64_t tokens_left_ = UINT64_MAX;
    std::size_t max_string_ = SIZE_MAX;
    std::string spelling_;
};

}  // namespace

std::uint64_t check_document(const Tree& document, const Limits& limits) {
    if (document.root() == no_node) fail(ErrorCode::malformed_xml, "the document has no root element");
    Checker checker(document, limits);
    walk(document, checker);
    return checker.size();
}

void write_document(const Tree& document, Knowledge& knowledge, Coder& coder, std::vector<Cost>* costs) {
    Writer(document, knowledge, coder, costs).write();
}

double glance_at(const Tree& document, Knowledge& knowledge) {
    Coder coder;
    Writer writer(document, knowledge, coder, nullptr);
    writer.cut_short(glance_tokens, glance_bytes);
    writer.write();
    return coder.bits();
}

}  // namespace bimxml::xpst
