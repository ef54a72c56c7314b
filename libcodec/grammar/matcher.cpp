#include "grammar/matcher.hpp"

namespace bimxml::grammar {

using State = Keywords::State;

void Matcher::scan(const Section& section, std::vector<std::uint32_t>& hits) {
    prepare(section);
    hits.clear();
    hits_ = &hits;
    piece_ = 0;
    unsplit_ = section.size();
    Section::Chunk buffer;
    for (std::size_t index = 0; index < section.chunk_count(); ++index) {
        scan_chunk(section.chunk(index, buffer));
        if (piece_ > section.size()) fail_corrupt("a section is longer than it says");
    }
}

void Matcher::prepare(const Section& section) {
    symbols_ = section.symbols();
    steps_.assign(symbols_.size(), {});
    for (const std::uint16_t id : section.order()) {
        const Symbol& symbol = symbols_[id];
        Step step{0, symbol.pieces};
        bool found = false;
        if (symbol.length == 1) {
            step.column = keywords_.column(static_cast<std::uint8_t>(symbol.left));
            step.state = keywords_.table()[step.column] >> Keywords::state_shift;
            found = (keywords_.table()[step.column] & Keywords::completes) != 0;
        } else {
            const Step left = steps_[symbol.left];
            const Step right = steps_[symbol.right];
            step.column = left.column;
            found = left.gate == Keywords::stop_column;
            step.state = carries(left.state, right.gate) ? follow(left.state, symbol.right, found) : right.state;
        }
        step.gate = found ? Keywords::stop_column : step.column;
        steps_[id] = step;
    }
}

// The state after a symbol. Sets `found` if a keyword ends in it.
State Matcher::follow(State state, std::uint16_t id, bool& found) const {  // NOLINT(misc-no-recursion)
    const Step& step = steps_[id];
    const Symbol& symbol = symbols_[id];
    if (!carries(state, step.column)) {
        found |= step.gate == Keywords::stop_column;
        return step.state;
    }
    if (symbol.length > 1) return follow(follow(state, symbol.left, found), symbol.right, found);
    const std::uint32_t entry = keywords_.table()[state + step.column];
    found |= (entry & Keywords::completes) != 0;
    return entry >> Keywords::state_shift;
}

void Matcher::scan_chunk(std::span<const std::uint16_t> ids) {
    const Step* steps = steps_.data();
    const std::uint32_t* table = keywords_.table();
    State state = state_;
    std::uint32_t piece = piece_;
    for (const std::uint16_t id : ids) {
        const Step& step = steps[id];
        if ((table[state + step.gate] & Keywords::carries) != 0) [[unlikely]] {
            const std::size_t length = symbols_[id].length;
            if (length == 0) fail_corrupt("a code stands for nothing");
            if (length > unsplit_) fail_corrupt("a section is longer than it says");
            unsplit_ -= length;
            state = split(state, id, piece);
        } else {
            state = step.state;
        }
        piece += step.pieces;
    }
    state_ = state;
    piece_ = piece;
}

// As follow(), but notes the pieces in which keywords end. The symbol starts in `piece`.
State Matcher::split(State state, std::uint16_t id, std::uint32_t piece) {  // NOLINT(misc-no-recursion)
    const Step& step = steps_[id];
    if (!carries(state, step.gate)) return step.state;
    const Symbol& symbol = symbols_[id];
    if (step.pieces != 0 && symbol.length > 1)
        return split(split(state, symbol.left, piece), symbol.right, piece + steps_[symbol.left].pieces);
    bool found = false;
    state = follow(state, id, found);
    if (found && (hits_->empty() || hits_->back() != piece)) hits_->push_back(piece);
    return state;
}

}  // namespace bimxml::grammar
