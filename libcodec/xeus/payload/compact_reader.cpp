#include "xeus/payload/compact_reader.hpp"

#include "xml/characters.hpp"

namespace bimxml::xeus {

void CompactReader::start() {
    guesses_.start();
    shapes_.assign(fixed_shapes, {});
    for (Index number = 0; number < fixed_shapes; ++number) shapes_[number].kind = static_cast<ShapeKind>(number);
    entries_ = 0;
    arena_.clear();
    open_.assign(1, {nullptr, &with_.rules->document});
    indents_.assign(1, {});
    has_gap_ = after_text_ = false;
}

void CompactReader::start_block(BitReader& in) {
    with_.symbols.start_block(in, with_.text);
    with_.values.start_block();
    with_.counts.tables += with_.symbols.table_bits();
    with_.counts.text += with_.symbols.text_bits();
}

void CompactReader::read(BitReader& in) {
    start();
    start_block(in);
    while (true) {
        const std::size_t scope_mark = with_.scope.mark();
        Index number = 0;
        const Shape& shape = read_shape(number);
        with_.symbols.check();
        guesses_.learn(number);
        if (shape.kind >= ShapeKind::indent) {
            read_space(shape);
        } else if (shape.kind > ShapeKind::end_of_block) {
            read_element(shape, number, scope_mark);
        } else if (shape.kind == ShapeKind::end_of_block) {
            with_.check_text_used();
            start_block(in);
        } else if (shape.kind != ShapeKind::end) {
            read_leaf(shape.kind);
        } else if (depth() != 0) {
            close();
        } else {
            return with_.check_text_used();
        }
    }
}

// Also enters an element's bindings.
const CompactReader::Shape& CompactReader::read_shape(Index& number) {
    const unsigned symbol = with_.symbols.get(node_table);
    if (symbol == new_shape) return read_new_shape(number);
    std::uint64_t wanted = symbol < new_shape ? guesses_.guess(symbol) : symbol - near_shape;
    if (symbol == far_shape)
        wanted = std::min<std::uint64_t>(with_.symbols.get_integer(far_shape_table), max_shapes) + near_shapes;
    if (wanted >= shapes_.size()) fail_corrupt("a node's shape is unknown");
    number = static_cast<Index>(wanted);
    const Shape& shape = shapes_[number];
    with_.budget.spend(shape.tag.size);
    for (const Scope::Declared& declared : shape.tag.declared) with_.scope.enter(declared);
    return shape;
}

const CompactReader::Shape& CompactReader::read_new_shape(Index& number) {
    const unsigned kind = with_.symbols.get(shape_kind_table);
    if (kind >= described_kinds) fail_corrupt("a node's kind is unknown");
    passing_ = {static_cast<ShapeKind>(fixed_shapes + kind), {}, {}};
    passing_arena_.clear();
    if (passing_.kind >= ShapeKind::indent) {
        passing_.space = with_.symbols.get_markup();
        if (!is_blank(passing_.space)) fail_corrupt("its white space holds text");
    } else {
        passing_.tag = with_.tags.read(open_.back().rule, passing_arena_);
    }
    const std::size_t entries = passing_.space.size() + passing_.tag.attributes.size() + passing_.tag.declared.size();
    number = max_shapes;
    if (shapes_.size() == max_shapes || entries_ + entries > max_shape_entries) return passing_;
    number = static_cast<Index>(shapes_.size());
    entries_ += entries;
    Shape& shape = shapes_.emplace_back(passing_);
    shape.space = arena_.keep(shape.space);
    shape.tag.declared = kept(shape.tag.declared, arena_);
    shape.tag.bindings = kept(shape.tag.bindings, arena_);
    shape.tag.attributes = kept(shape.tag.attributes, arena_);
    return shape;
}

void CompactReader::read_space(const Shape& shape) {
    if (depth() == 0 || has_gap_) fail_corrupt("white space stands where there can be none");
    has_gap_ = true;
    gap_ = shape.space;
    if (shape.kind == ShapeKind::indent) indents_[depth()] = gap_;
}

// Sends what comes before a node, or before an end tag that lines up with the nodes at `depth`.
void CompactReader::send_space(std::size_t depth, bool is_bare) {
    const std::string_view space = has_gap_ ? gap_ : is_bare ? std::string_view() : indents_[depth];
    has_gap_ = after_text_ = false;
    if (space.empty()) return;
    with_.budget.spend(space.size());
    with_.sink->text(space);
}

void CompactReader::read_leaf(ShapeKind shape) {
    const NodeKind kind = leaf_kind(static_cast<Index>(shape));
    send_space(depth(), after_text_ || kind == NodeKind::text);
    after_text_ = kind == NodeKind::text;
    std::string_view text;
    if (kind > NodeKind::cdata) {
        text = with_.symbols.get_markup();
        with_.budget.spend(text.size());
    } else if (depth() != 0) {
        with_.values.release();
        text = with_.values.read({with_.rules->values.data(), open_.back().field}).text;
    }
    with_.send_leaf(kind, text, depth());
}

void CompactReader::read_element(const Shape& shape, Index number, std::size_t scope_mark) {
    const Tag& tag = shape.tag;
    send_space(depth(), after_text_);
    with_.start_element(tag, depth());
    if (shape.kind == ShapeKind::parent_element) {
        open_.push_back({tag.name, tag.rule, tag.content.field, number, scope_mark});
        if (indents_.size() < open_.size()) indents_.emplace_back();
        guesses_.inside(number);
        return;
    }
    if (shape.kind == ShapeKind::text_element) with_.send_value(with_.values.read(tag.content));
    if (shape.kind == ShapeKind::cdata_element) {
        with_.sink->cdata(with_.values.read({with_.rules->values.data(), tag.content.field}).text);
    }
    with_.scope.leave(scope_mark);
    with_.sink->end_element(*tag.name);
}

void CompactReader::close() {
    send_space(depth() - 1, after_text_);
    const Open element = open_.back();
    open_.pop_back();
    guesses_.after(element.shape);
    with_.scope.leave(element.scope_mark);
    with_.sink->end_element(*element.name);
}

}  // namespace bimxml::xeus
