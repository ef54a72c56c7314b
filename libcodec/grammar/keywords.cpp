#include "grammar/keywords.hpp"

#include "bimxml/events.hpp"
#include "bits/fail.hpp"
#include "grammar/format.hpp"
#include "xml/characters.hpp"

namespace bimxml::grammar {
namespace {

constexpr std::uint8_t other_column = 1;
constexpr std::size_t max_entries = 1 << 28;

}  // namespace

Keywords::Keywords(std::span<const std::string> keywords, bool ignore_case) {
    if (keywords.empty()) fail(ErrorCode::usage, "a search needs a keyword");
    for (const std::string& keyword : keywords) {
        if (!is_utf8(keyword)) fail(ErrorCode::usage, "the keyword \"", printable(keyword), "\" is not UTF-8");
    }
    assign_columns(keywords, ignore_case);
    add_state();
    for (const std::string& keyword : keywords) add_keyword(keyword);
    link_failures();
    add_piece_rules();
    for (std::size_t at = 0; at < table_.size(); ++at) {
        const std::size_t column = at % width_;
        if (column == stop_column || (table_[at] | carries) != (table_[column] | carries)) table_[at] |= carries;
    }
}

// UTF-8 leaves enough byte values unused for the columns to fit in a byte.
void Keywords::assign_columns(std::span<const std::string> keywords, bool ignore_case) {
    columns_.fill(other_column);
    width_ = other_column + 1;
    const auto assign = [&](std::uint8_t byte) {
        if (columns_[byte] != other_column) return;
        columns_[byte] = static_cast<std::uint8_t>(width_++);
        if (ignore_case && (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') columns_[byte ^ 0x20U] = columns_[byte];
    };
    for (const std::uint8_t byte : {piece_end, piece_goes_on, std::uint8_t{entity_marker}, std::uint8_t{';'}})
        assign(byte);
    for (const std::string& keyword : keywords) {
        for (const std::uint8_t byte : as_bytes(keyword)) assign(byte);
    }
}

Keywords::State Keywords::add_state() {
    if (table_.size() > max_entries) fail(ErrorCode::usage, "there are too many keywords for one search");
    table_.resize(table_.size() + width_);
    return static_cast<State>(table_.size() - width_);
}

void Keywords::add_keyword(std::string_view keyword) {
    match_all_ |= keyword.empty();
    match_blanks_ |= is_blank(keyword);
    std::size_t at = 0;
    State state = 0;
    for (const std::uint8_t byte : as_bytes(keyword)) {
        at = state + columns_[byte];
        if (table_[at] == 0) {
            const State added = add_state();
            table_[at] = added << state_shift;
        }
        state = table_[at] >> state_shift;
    }
    if (!keyword.empty()) table_[at] |= completes;
}

// Breadth first, each state takes the moves it lacks from the state of its longest proper suffix.
void Keywords::link_failures() {
    std::vector<std::pair<State, State>> queue;
    for (std::uint32_t column = 0; column < width_; ++column) {
        if (table_[column] != 0) queue.emplace_back(table_[column] >> state_shift, 0);
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const auto [state, suffix] = queue[next];
        for (std::uint32_t column = 0; column < width_; ++column) {
            std::uint32_t& entry = table_[state + column];
            const std::uint32_t fallback = table_[suffix + column];
            if (entry != 0) queue.emplace_back(entry >> state_shift, fallback >> state_shift);
            entry = entry == 0 ? fallback : entry | (fallback & completes);
        }
    }
}

// The name of an unexpanded entity is markup, so one state waits for its semicolon.
void Keywords::add_piece_rules() {
    const State in_entity = add_state();
    std::fill(table_.begin() + in_entity, table_.end(), in_entity << state_shift);
    table_[in_entity + columns_[';']] = 0;
    const std::uint32_t at_end = match_all_ ? completes : 0;
    for (State state = 0; state < table_.size(); state += width_) {
        table_[state + columns_[piece_end]] = at_end;
        table_[state + columns_[piece_goes_on]] = state << state_shift | at_end;
        table_[state + columns_[entity_marker]] = in_entity << state_shift;
    }
}

bool Keywords::feed(State& state, std::string_view text) const {
    for (const std::uint8_t byte : as_bytes(text)) {
        const std::uint32_t entry = table_[state + columns_[byte]];
        state = entry >> state_shift;
        if ((entry & completes) != 0) return true;
    }
    return match_all_;
}

bool Keywords::occur_in(std::string_view text) const {
    State state = 0;
    return feed(state, text);
}

}  // namespace bimxml::grammar
