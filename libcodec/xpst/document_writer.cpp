// The built-in knowledge comes from coding the samples, so the choices made here for them are part of the format.
#include "xpst/document_writer.hpp"

#include "xml/tree_walk.hpp"
#include "xpst/cursor.hpp"

namespace bimxml::xpst {
namespace {

constexpr std::uint64_t glance_tokens = 256;
constexpr std::size_t glance_bytes = 64;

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
        walk_tree(
            tree_, [this](NodeId id) { return enter(id); }, [this](NodeId id) { leave(id); });
        spelling_.assign(1, static_cast<char>(Mark::end));
        put(Tree::document, {}, {});
    }

    bool enter(NodeId id) {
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
        return node.kind == NodeKind::element;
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
