// The position in a document, and the contexts that it gives the predictors. Encoder and decoder move it alike.
// Part of the format.
#pragma once

#include "xml/size_budget.hpp"
#include "xpst/knowledge.hpp"
#include "xpst/path_tree.hpp"

namespace bimxml::xpst {

// A document is a row of tokens. Each is coded by markup(), then by space() if it is content, then by its string if it
// has one; step() then moves past it.
class Cursor {
public:
    // Both must outlive the cursor.
    Cursor(Knowledge& knowledge, Coder& coder, const Limits& limits);

    // The number of open elements.
    std::size_t depth() const { return levels_.size() - 1; }

    // Whether white space can come before `token`. Text takes in its own, and none is kept outside the root.
    bool has_space(const Token& token) const {
        const Mark mark = token.mark();
        if (mark == Mark::attribute || mark == Mark::binding || mark == Mark::text) return false;
        return depth() != 0;
    }

    // An encoder passes what is to be coded. A decoder passes nothing. Results last until the next such call.
    Token markup(std::string_view spelling = {});
    // The white space before `next`.
    std::string_view space(const Token& next, std::string_view text = {});
    std::string_view string(const Token& token, std::string_view text = {});
    void step(const Token& token);

    // The bytes of names, strings and white space so far. Past max_document_size, any call throws Error (limit).
    std::uint64_t size() const { return budget_.spent(); }

private:
    // An open element, or the document.
    struct Level {
        PathTree::Id node = PathTree::root;
        std::uint32_t name = 0;                   // Token::local
        std::uint32_t attributes = 0;             // a hash of their names and values
        std::uint32_t row = 0;                    // a hash of all its tokens so far
        std::array<std::uint32_t, 3> siblings{};  // hashes of the last of them, the latest first
        std::uint32_t run = 0;                    // how often the latest has repeated
        std::uint32_t last_space = 0;
        std::uint16_t previous = 0;
        Mark previous_mark = Mark::end;
        bool in_tag = false;
        std::uint8_t indent_size = 0;
        std::array<char, 127> indent{};
    };

    Token code_token(TokenPredictor& predictor, const TokenQuery& query, const TextPlace& place,
                     std::string_view spelling, std::string& buffer);
    std::string_view code_string(const TextPlace& place, std::string_view text, std::string& buffer);
    TextPlace place_of(const Token& token) const;
    std::uint32_t path_key() const { return paths_[levels_.back().node].key; }
    void open(const Token& token);
    void regrow_paths();

    Knowledge& knowledge_;
    Coder& coder_;
    SizeBudget budget_;
    bool flat_;  // path depth 0
    PathTree paths_;
    std::size_t max_paths_;
    std::vector<Level> levels_{1};
    std::uint64_t trail_ = 0;  // a byte for each of the last tokens in document order
    std::uint32_t last_token_ = 0;
    std::uint32_t last_value_ = 0;
    std::array<std::uint16_t, 2> usual_markup_;
    std::array<std::uint16_t, 2> usual_space_;
    std::string markup_;
    std::string space_spelling_;
    std::string space_;
    std::string_view indent_;  // of the token at hand
    std::string string_;
};

// Whether a token is followed by a string.
constexpr bool has_string(Mark mark) { return mark != Mark::element && mark != Mark::end && mark != Mark::declaration; }

}  // namespace bimxml::xpst
