#include "bim/iso/path_reader.hpp"

#include <utility>

namespace bimxml::iso {

void PathReader::restart() {
    codes_ = nullptr;
    steps_.clear();
    has_moves_ = false;
}

const xsd::Branch* PathReader::branch(std::size_t depth) const {
    const Index branch = steps_[depth].branch;
    return branch == none ? nullptr : &codes_->paths(steps_[depth - 1].type).operands[branch];
}

bool PathReader::read(BitReader& in) {
    xsd::CodeBook* const codes = reading_.read_schema_id(in);
    if (codes == nullptr) return false;
    const std::uint64_t mode = in.get(3);
    if (mode == 5) fail(ErrorCode::unsupported, "a unit uses the context path table of MPEG-B, which is not supported");
    if (mode == 0 || mode > 5) fail_stream(concat("the context mode ", mode, " is invalid"));
    const bool relative = mode % 2 == 0;
    if (relative && codes_ != nullptr && codes_ != codes) fail_stream("a relative path changes its schema");
    const std::vector<PathStep> before = steps_;
    xsd::CodeBook* const codes_before = std::exchange(codes_, codes);
    steps_.resize(relative && !steps_.empty() ? steps_.size() - 1 : 0);
    positions_.clear();
    while (read_context_step(in, relative)) {
        if (in.overrun()) fail_stream("it ends within a path");
    }
    if (!read_operand(in)) {
        steps_ = before;
        codes_ = codes_before;
        return false;
    }
    for (const Position& position : positions_) {
        set_position(position, position.code.fixed_width ? get_choice(in, position.code.count) : get_v5(in));
    }
    has_moves_ = mode > 2;
    if (has_moves_) skip_moves(in);
    if (in.overrun()) fail_stream("it ends within a path");
    return true;
}

bool PathReader::read_context_step(BitReader& in, bool relative) {
    const xsd::PathTable* const table = steps_.empty() ? nullptr : &codes_->paths(steps_.back().type);
    const unsigned width = table == nullptr ? choice_width(codes_->roots().size() + 1) : context_width(*table);
    const std::uint64_t code = in.get(width);
    if (code == all_ones(width)) return false;
    if (table == nullptr) {
        step_to_root(code, in);
    } else if (code != 0) {
        if (code > table->contexts.size()) fail_stream("a context code is not in its table");
        step_down(table->contexts[static_cast<std::size_t>(code - 1)], in);
    } else {
        if (!relative) fail_stream("an absolute path goes up");
        steps_.pop_back();
        if (!positions_.empty() && positions_.back().depth >= steps_.size()) leave_positions();
    }
    return true;
}

// A step that the path has left again still has its position code.
void PathReader::leave_positions() {
    if (positions_.size() > 2 * std::size_t{reading_.limits.max_depth})
        fail_stream("a path goes up and down without end");
    for (Position& position : positions_) position.left |= position.depth >= steps_.size();
}

bool PathReader::read_operand(BitReader& in) {
    if (steps_.empty()) {
        step_to_root(get_choice(in, codes_->roots().size()), in);
        return true;
    }
    const xsd::Type& parent = reading_.tables.types[steps_.back().type];
    const Index first = first_operand_code(parent);
    const Index code = get_choice(in, first + codes_->paths(steps_.back().type).operands.size());
    if (code != 0) step_down(code < first ? none : code - first, in);
    return code != 0;
}

void PathReader::read_cast(PathStep& step, BitReader& in) {
    step.type = reading_.tables.elements[step.element].type;
    const auto derived = codes_->derived_types(step.type);
    if (const Index code = get_option(in, derived.size()); code != none) step.type = derived[code];
}

void PathReader::step_to_root(std::uint64_t code, BitReader& in) {
    if (code >= codes_->roots().size()) fail_stream("a root's code is not in its table");
    steps_.push_back({none, codes_->roots()[static_cast<std::size_t>(code)]});
    read_cast(steps_.back(), in);
}

void PathReader::step_down(Index index, BitReader& in) {
    if (steps_.size() > reading_.limits.max_depth) fail_depth(reading_.limits);
    const xsd::Type& parent = reading_.tables.types[steps_.back().type];
    PathStep& step = steps_.emplace_back(PathStep{index});
    const xsd::Branch* const taken = branch(steps_.size() - 1);
    if (taken != nullptr && taken->kind == xsd::Branch::Kind::wildcard) {
        fail(ErrorCode::unsupported, "a path leads to an element wildcard, and how it names the element is not known");
    }
    if (taken != nullptr && taken->place == none) fail_stream("a path leads to what a restriction has removed");
    if (taken != nullptr && taken->kind == xsd::Branch::Kind::element) {
        step.element = reading_.tables.transitions[parent.children.first + taken->place].element;
        const auto substitutes = codes_->substitutes(step.element);
        if (const Index code = get_option(in, substitutes.size()); code != none) step.element = substitutes[code];
        read_cast(step, in);
    }
    const PositionCode code(parent, taken);
    if (code.present) positions_.push_back({steps_.size() - 1, code});
}

void PathReader::set_position(const Position& position, std::uint64_t value) {
    if (value >= position.code.count) fail_stream("a position is beyond what the schema allows");
    if (!position.left) steps_[position.depth].position = value;
}

void PathReader::skip_moves(BitReader& in) {
    moves_ = in;
    const unsigned width = choice_width(positions_.size() + 2);
    for (std::uint64_t code = in.get(width); code != all_ones(width); code = in.get(width)) {
        if (code > positions_.size() || in.overrun()) fail_stream("the list of payloads is malformed");
    }
}

bool PathReader::advance() {
    const unsigned width = choice_width(positions_.size() + 2);
    for (bool silent = false; has_moves_;) {
        const std::uint64_t code = moves_.get(width);
        has_moves_ = code != all_ones(width);
        if (code == 0 || !has_moves_) {
            silent = true;
            continue;
        }
        const auto moved = positions_.begin() + static_cast<std::ptrdiff_t>(code - 1);
        if (moved->left) fail_stream("the list of payloads moves a step that the path has left");
        set_position(*moved, steps_[moved->depth].position + 1);
        std::for_each(moved + 1, positions_.end(), [this](const Position& deeper) { set_position(deeper, 0); });
        if (!std::exchange(silent, false)) return true;
    }
    return false;
}

}  // namespace bimxml::iso
