#include "xpst/cursor.hpp"

#include "xml/characters.hpp"

namespace bimxml::xpst {
namespace {

constexpr std::uint32_t name_field = join(1U, 1U, 1U);
constexpr std::uint32_t space_field = join(2U, 2U, 2U);

std::uint32_t number(Mark mark) { return static_cast<std::uint8_t>(mark); }

}  // namespace

Cursor::Cursor(Knowledge& knowledge, Coder& coder, const Limits& limits)
    : knowledge_(knowledge),
      coder_(coder),
      budget_(limits),
      flat_(knowledge.settings.path_depth == 0),
      paths_(knowledge.settings.path_depth),
      max_paths_(knowledge.settings.memory / 4096),
      usual_markup_{knowledge.vocabulary.intern("/").id, knowledge.vocabulary.intern("\"").id},
      usual_space_{knowledge.vocabulary.intern("_").id, knowledge.vocabulary.intern("=\n").id} {
    knowledge.text.start_document();
}

std::string_view Cursor::code_string(const TextPlace& place, std::string_view text, std::string& buffer) {
    if (!coder_.decoding()) {
        knowledge_.text.encode(coder_, place, text);
        return text;
    }
    buffer.clear();
    // A token's spelling has a mark that the document does not.
    const std::uint64_t room = std::max(budget_.left(), budget_.left() + 3);
    if (!knowledge_.text.decode(coder_, place, room, buffer)) fail_document_size(budget_.limits());
    return buffer;
}

Token Cursor::code_token(TokenPredictor& predictor, const TokenQuery& query, const TextPlace& place,
                         std::string_view spelling, std::string& buffer) {
    std::uint16_t id = predictor.code_habit(coder_, query.contexts[query.habit], spelling);
    if (id != 0) return knowledge_.vocabulary[id];
    id = predictor.code(coder_, query, spelling);
    if (id == 0) spelling = code_string(flat_ ? TextPlace{} : place, spelling, buffer);
    if (id == 0 && spelling.empty()) fail_corrupt("an XPST token is empty");
    const Token token = id != 0 ? knowledge_.vocabulary[id] : knowledge_.vocabulary.intern(spelling);
    predictor.learn(query, token.id, id == 0);
    return token;
}

Token Cursor::markup(std::string_view spelling) {
    const Level& level = levels_.back();
    const auto [first, second, third] = level.siblings;
    const auto trail = static_cast<std::uint32_t>(trail_);
    const std::uint32_t path = path_key();
    const std::uint32_t suffix = paths_[paths_[level.node].suffix].key;
    const std::uint32_t name = level.name;
    const std::array<std::uint32_t, 10> by_path{
        join(30, name, first, last_value_),
        join(31, name, trail, static_cast<std::uint32_t>(trail_ >> 32)),
        join(32, path, level.row),
        join(33, name, first, level.attributes),
        join(34, path, first, second, third),
        join(35, suffix, first, level.run, trail & 0xFFFFFF),
        join(36, name, first),
        join(37, last_token_, first),
        join(38, name, level.in_tag ? 1U : 0U),
        join(39, number(level.previous_mark), level.in_tag ? 1U : 0U),
    };
    const std::array<std::uint32_t, 6> by_order{join(30, last_token_, last_value_),
                                                join(31, trail, static_cast<std::uint32_t>(trail_ >> 32)),
                                                join(32, trail),
                                                join(33, trail & 0xFFFF),
                                                join(34, last_token_),
                                                join(35, 0)};
    const TokenQuery query{flat_ ? std::span<const std::uint32_t>(by_order) : by_path,
                           flat_ ? 2U : 4U,
                           usual_markup_,
                           level.previous,
                           level.previous_mark,
                           level.in_tag};
    const TextPlace place{name_field, join(name_field, name, level.in_tag ? 1U : 0U)};
    indent_ = {};
    return code_token(knowledge_.markup, query, place, spelling, markup_);
}

std::string_view Cursor::space(const Token& next, std::string_view text) {
    Level& level = levels_.back();
    const std::string_view outer(level.indent.data(), level.indent_size);
    if (!coder_.decoding()) {
        const std::size_t line = text.rfind('\n') + 1;
        const bool indented = line != 0 && text.substr(line).starts_with(outer);
        space_spelling_.assign(1, static_cast<char>(indented ? Mark::indent : Mark::space));
        space_spelling_.append(text.substr(0, line)).append(text.substr(line + (indented ? outer.size() : 0)));
    }
    const std::uint32_t marks = join(number(level.previous_mark), number(next.mark()), level.in_tag ? 1U : 0U);
    const std::uint32_t name = flat_ ? 0 : level.name;
    const std::array<std::uint32_t, 5> contexts{
        join(40, path_key(), flat_ ? last_token_ : level.siblings[0], next.hash),
        join(41, name, marks, level.last_space), join(42, marks, flat_ ? 0 : static_cast<std::uint32_t>(depth())),
        join(43, marks, level.last_space),
        join(44, next.mark() == Mark::end ? (level.in_tag || level.previous_mark == Mark::text ? 2U : 1U) : 0U)};
    const TokenQuery query{contexts, 0, usual_space_, 0, next.mark(), false};
    const Token token =
        code_token(knowledge_.space, query, {space_field, space_field}, space_spelling_, space_spelling_);
    level.last_space = token.hash;

    space_.assign(token.spelling.substr(1));
    const std::size_t line = space_.rfind('\n') + 1;
    const bool well_formed = token.mark() == Mark::space || (token.mark() == Mark::indent && line != 0);
    if (!well_formed || !is_blank(space_)) fail_corrupt("an XPST token stands where white space should");
    if (token.mark() == Mark::indent) space_.insert(line, outer);
    if (line != 0) indent_ = std::string_view(space_).substr(line);
    budget_.spend(space_.size());
    return space_;
}

TextPlace Cursor::place_of(const Token& token) const {
    if (flat_) return {};
    const std::uint32_t name = levels_.back().name;
    std::uint32_t field = field_key(0, token.mark() == Mark::binding ? number(Mark::binding) : token.hash);
    if (token.mark() == Mark::attribute) field = field_key(name, token.local);
    if (token.mark() == Mark::text || token.mark() == Mark::cdata) field = field_key(name, 0);
    return {field, token.mark() == Mark::binding ? token.hash : join(field, path_key())};
}

std::string_view Cursor::string(const Token& token, std::string_view text) {
    text = code_string(place_of(token), text, string_);
    last_value_ = knowledge_.text.last_string();
    budget_.spend(text.size());
    return text;
}

void Cursor::step(const Token& token) {
    if (token.mark() != Mark::text && token.mark() != Mark::end && token.mark() != Mark::declaration)
        budget_.spend(token.spelling.size());
    Level& level = levels_.back();
    last_token_ = token.mark() == Mark::end && !flat_ ? level.siblings[0] : token.hash;
    trail_ = trail_ << 8 | join(token.hash, token.mark() == Mark::end && !flat_ ? level.name : 0) >> 24;
    if (token.mark() == Mark::end) {
        if (depth() != 0) levels_.pop_back();
        return;
    }
    level.run = token.hash == level.siblings[0] ? std::min(level.run + 1, 255U) : 0;
    level.siblings = {token.hash, level.siblings[0], level.siblings[1]};
    level.row = join(level.row, token.hash);
    level.previous = token.id;
    level.previous_mark = token.mark();
    level.in_tag = token.mark() == Mark::attribute || token.mark() == Mark::binding;
    if (level.in_tag && level.attributes == 0) level.attributes = last_value_;
    if (token.mark() == Mark::element) open(token);
}

void Cursor::open(const Token& token) {
    if (depth() >= budget_.limits().max_depth) fail_depth(budget_.limits());
    if (paths_.size() > max_paths_) regrow_paths();
    Level inner{.node = paths_.descend(levels_.back().node, token.local), .name = token.local, .in_tag = true};
    if (indent_.data() == nullptr) indent_ = {levels_.back().indent.data(), levels_.back().indent_size};
    inner.indent_size = static_cast<std::uint8_t>(indent_.copy(inner.indent.data(), inner.indent.size()));
    levels_.push_back(inner);
}

// Keeps only the contexts of the open elements.
void Cursor::regrow_paths() {
    paths_.clear();
    for (std::size_t i = 1; i < levels_.size(); ++i)
        levels_[i].node = paths_.descend(levels_[i - 1].node, levels_[i].name);
    max_paths_ = std::max(max_paths_, 2 * paths_.size());
}

}  // namespace bimxml::xpst
