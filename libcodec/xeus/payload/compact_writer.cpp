// The compact layout's encoder: a tree as node codes and values.
#include <unordered_map>

#include "xeus/payload/encoding.hpp"
#include "xeus/payload/shapes.hpp"
#include "xml/tree_walk.hpp"

namespace bimxml::xeus {
namespace {

class CompactWriter {
public:
    CompactWriter(Encoding& encoding, BitWriter& out) : with_(encoding), tree_(*encoding.tree), out_(out) {
        guesses_.start();
        open_.push_back({&with_.rules->document, 0, 0, 0});
        indents_.resize(2);
    }

    void write() {
        walk_tree(
            tree_, [this](NodeId node) { return write_node(node); }, [this](NodeId element) { close(element); });
        put_shape(static_cast<Index>(ShapeKind::end));
        finish_block();
    }

private:
    struct Open {
        const ElementRule* rule = nullptr;
        Index field = 0;
        Index shape = 0;
        std::size_t scope_mark = 0;
    };

    void finish_block() {
        with_.values.number_repeats();
        with_.symbols.finish_block(*with_.text, with_.with_alphabet, out_);
        with_.values.start_block();
    }

    void make_room() {
        if (!with_.symbols.is_full() && !with_.values.is_full()) return;
        put_shape(static_cast<Index>(ShapeKind::end_of_block));
        finish_block();
    }

    void put_shape(Index shape) {
        SymbolWriter& symbols = with_.symbols;
        if (shape == guesses_.guess(0) || shape == guesses_.guess(1)) {
            symbols.put(node_table, shape == guesses_.guess(0) ? 0 : 1);
        } else {
            symbols.put(node_table, shape < near_shapes ? near_shape + shape : far_shape);
            if (shape >= near_shapes) symbols.put_integer(far_shape_table, shape - near_shapes);
        }
        guesses_.learn(shape);
    }

    // Names the shape of `key_`, or else starts its description and returns none.
    Index put_known(ShapeKind kind) {
        key_ += static_cast<char>(kind);
        if (const auto found = numbers_.find(key_); found != numbers_.end()) {
            put_shape(found->second);
            return found->second;
        }
        with_.symbols.put(node_table, new_shape);
        with_.symbols.put(shape_kind_table, static_cast<unsigned>(kind) - fixed_shapes);
        return none;
    }

    Index add_shape(const Tag& tag, std::size_t entries) {
        Index shape = max_shapes;
        if (tags_.size() < max_shapes && entries_ + entries <= max_shape_entries) {
            shape = static_cast<Index>(tags_.size());
            entries_ += entries;
            tags_.push_back(tag);
            numbers_.emplace(key_, shape);
        }
        guesses_.learn(shape);
        return shape;
    }

    void put_space(ShapeKind kind, std::string_view space) {
        key_ = space;
        if (put_known(kind) != none) return;
        with_.symbols.put_markup(space);
        add_shape({}, space.size());
    }

    void write_lead(NodeId node) {
        const std::string_view lead = tree_.lead(node);
        std::optional<std::string_view>& indent = indents_[open_.size() - 1];
        const bool is_bare = after_text_ || tree_[node].kind == NodeKind::text;
        if (open_.size() == 1 || lead == (is_bare ? "" : indent.value_or(""))) return;
        const NodeId next = tree_[node].next;
        const bool lasts = !is_bare && (next == no_node ? !indent : tree_.lead(next) == lead);
        if (lasts) indent = lead;
        put_space(lasts ? ShapeKind::indent : ShapeKind::gap, lead);
    }

    // True if the node's children come next.
    bool write_node(NodeId node) {
        make_room();
        write_lead(node);
        const NodeKind kind = tree_[node].kind;
        after_text_ = kind == NodeKind::text;
        if (kind == NodeKind::element) return write_element(node);
        std::string_view text = tree_.value(node);
        while (kind == NodeKind::text && text.size() > max_text_piece) {
            write_leaf(kind, take_characters(text, max_text_piece));
            make_room();
        }
        write_leaf(kind, text);
        return false;
    }

    void write_leaf(NodeKind kind, std::string_view text) {
        put_shape(leaf_number(kind));
        if (kind > NodeKind::cdata) return with_.symbols.put_markup(text);
        with_.values.write({with_.rules->values.data(), open_.back().field}, text);
    }

    ShapeKind kind_of(NodeId element) const {
        if (holds_only(tree_, element, NodeKind::text)) return ShapeKind::text_element;
        if (holds_only(tree_, element, NodeKind::cdata)) return ShapeKind::cdata_element;
        const bool is_empty = tree_[element].first_child == no_node && tree_[element].value.size == 0;
        return is_empty ? ShapeKind::empty_element : ShapeKind::parent_element;
    }

    void make_key(NodeId element) {
        key_.clear();
        const auto add = [this](std::uint32_t number) { key_.append(reinterpret_cast<const char*>(&number), 4); };
        add(tree_[element].name);
        for (NodeId at = tree_[element].first_attribute; at != no_node; at = tree_[at].next) {
            const bool binds = tree_[at].kind == NodeKind::binding;
            add(tree_[at].name * 2 + (binds ? 1 : 0));
            if (binds) key_.append(tree_.value(at)).push_back('\0');
        }
    }

    bool write_element(NodeId element) {
        const ShapeKind kind = kind_of(element);
        const std::size_t scope_mark = with_.scope.mark();
        make_key(element);
        Index shape = put_known(kind);
        Tag tag;
        if (shape == none) {
            tag = with_.tags.write(element, open_.back().rule, arena_);
            shape = add_shape(tag, tag.attributes.size() + tag.declared.size());
        } else {
            tag = tags_[shape];
            for (const Scope::Declared& declared : tag.declared) with_.scope.enter(declared);
        }
        with_.write_attributes(element, tag);
        if (kind == ShapeKind::parent_element) {
            open_.push_back({tag.rule, tag.content.field, shape, scope_mark});
            if (indents_.size() < open_.size()) indents_.emplace_back();
            guesses_.inside(shape);
            return true;
        }
        if (kind == ShapeKind::cdata_element) tag.content.rule = with_.rules->values.data();
        if (kind != ShapeKind::empty_element) with_.values.write(tag.content, tree_.value(tree_[element].first_child));
        with_.scope.leave(scope_mark);
        return false;
    }

    void close(NodeId element) {
        make_room();
        const std::string_view space = tree_.value(element);
        if (space != (after_text_ ? "" : indents_[open_.size() - 2].value_or(""))) put_space(ShapeKind::gap, space);
        put_shape(static_cast<Index>(ShapeKind::end));
        guesses_.after(open_.back().shape);
        with_.scope.leave(open_.back().scope_mark);
        open_.pop_back();
        after_text_ = false;
    }

    Encoding& with_;
    const Tree& tree_;
    BitWriter& out_;
    Guesses guesses_;
    std::vector<Open> open_;
    std::vector<std::optional<std::string_view>> indents_;  // by depth
    bool after_text_ = false;
    std::string key_;
    std::unordered_map<std::string, Index> numbers_;
    std::vector<Tag> tags_{fixed_shapes};  // by shape
    std::uint64_t entries_ = 0;
    Arena arena_;
};

}  // namespace

void write_compact(Encoding& encoding, BitWriter& out) { CompactWriter(encoding, out).write(); }

}  // namespace bimxml::xeus
