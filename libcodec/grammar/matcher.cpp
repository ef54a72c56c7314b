#include "grammar/matcher.hpp"

namespace bimxml::grammar {

using State = Keywords::State;

constexpr std::size_t head_size = 8;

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
    steps_.reserve(max_symbols);
    heads_.reserve(max_symbols);
    steps_.assign(symbols_.size(), {});
    heads_.resize(symbols_.size());
    for (const std::uint16_t id : section.order()) {
        const Symbol& symbol = symbols_[id];
        Step step{0, symbol.pieces};
        bool found = false;
        if (symbol.length == 1) {
            heads_[id] = keywords_.column(static_cast<std::uint8_t>(symbol.left));
            const std::uint32_t entry = keywords_.table()[heads_[id]];
            step.state = entry >> Keywords::state_shift;
            found = (entry & Keywords::completes) != 0;
        } else {
            const Step left = steps_[symbol.left];
            const Step right = steps_[symbol.right];
            const std::size_t size = symbols_[symbol.left].length;
            heads_[id] = heads_[symbol.left] | (size < head_size ? heads_[symbol.right] << (8 * size) : 0);
            found = left.gate == Keywords::stop_column;
            step.state = carries(left.state, right.gate) ? follow(left.state, symbol.right, found) : right.state;
        }
        step.gate = found ? Keywords::stop_column : static_cast<std::uint8_t>(heads_[id]);
        steps_[id] = step;
    }
}

// The state after a symbol. Sets `found` if a keyword ends in it.
State Matcher::follow(State state, std::uint16_t id, bool& found) const {  // NOLINT(misc-no-recursion)
    const std::uint32_t* table = keywords_.table();
    std::uint32_t entry = state << Keywords::state_shift;
    std::uint32_t from_start = 0;
    for (std::uint64_t head = heads_[id]; head != 0; head >>= 8) {
        entry = table[(entry >> Keywords::state_shift) + (head & 255)];
        from_start = table[(from_start >> Keywords::state_shift) + (head & 255)];
        found |= (entry & Keywords::completes) != 0;
        if ((entry ^ from_start) >> Keywords::state_shift == 0) {
            found |= steps_[id].gate == Keywords::stop_column;
            return steps_[id].state;
        }
    }
    const Symbol& symbol = symbols_[id];
    if (symbol.length <= head_size) return entry >> Keywords::state_shift;
    return follow(follow(state, symbol.left, found), symbol.right, found);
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
    bool found = false;
    const State after = follow(state, id, found);
    if (!found) return after;
    const Symbol& symbol = symbols_[id];
    if (symbol.pieces != 0 && symbol.length > 1) {
        split(split(state, symbol.left, piece), symbol.right, piece + symbols_[symbol.left].pieces);
    } else if (hits_->empty() || hits_->back() != piece) {
        hits_->push_back(piece);
    }
    return after;
}

}  // namespace bimxml::grammar
