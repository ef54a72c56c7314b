// Reading the text of a PATH.
#include <array>

#include "bits/fail.hpp"
#include "xml/characters.hpp"
#include "xml/path/program.hpp"

namespace bimxml {
namespace {

using Kind = PathExpression::Kind;

constexpr unsigned max_nesting = 32;

bool starts_name(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || static_cast<std::uint8_t>(c) >= 0x80;
}

bool continues_name(char c) { return starts_name(c) || is_digit(c) || c == '-' || c == '.'; }

class Parser {
public:
    Parser(std::string_view text, const Namespaces& namespaces) : text_(text), namespaces_(namespaces) {}

    PathProgram parse() {
        program_.text = text_;
        bool descendant = take("//") || !take("/");
        while (true) {
            const bool stays = take_self();
            if (!stays) add_step(descendant);
            descendant = descendant && stays;
            if (peek() != '/') break;
            if (!program_.steps.empty() && program_.selects_attributes()) refuse("an attribute must be the last step");
            descendant = take("//") || !take("/") || descendant;
        }
        if (at_ != text_.size()) refuse(peek() == '|' ? "unions are not supported" : "expected /, [ or the end");
        if (program_.steps.empty() || descendant) refuse("the path must end in an element or an attribute");
        return std::move(program_);
    }

private:
    [[noreturn]] void refuse(std::string_view cause) const {
        const std::size_t column = 1 + character_count(text_.substr(0, at_));
        fail(ErrorCode::usage, "path \"", printable(text_), "\", column ", column, ": ", cause);
    }

    char ahead(std::size_t distance) const { return at_ + distance < text_.size() ? text_[at_ + distance] : '\0'; }

    // The first character of the next token.
    char peek() {
        while (is_space(ahead(0))) ++at_;
        return ahead(0);
    }

    bool take(std::string_view token) {
        peek();
        if (!text_.substr(at_).starts_with(token)) return false;
        if (starts_name(token.front()) && continues_name(ahead(token.size()))) return false;
        at_ += token.size();
        return true;
    }

    void expect(std::string_view token) {
        if (!take(token)) refuse(concat("expected ", token));
    }

    bool take_self() {
        if (peek() == '.' && ahead(1) == '.') refuse("the parent step .. is not supported");
        return take(".");
    }

    // A name without a prefix, or nothing for *.
    std::string_view word() {
        const std::size_t start = at_;
        if (ahead(0) == '*') return text_.substr(at_++, 0);
        while (continues_name(ahead(0))) ++at_;
        const std::string_view found = text_.substr(start, at_ - start);
        if (found.empty() || !is_ncname(found)) {
            at_ = start;
            refuse("expected a name, * or @name");
        }
        return found;
    }

    std::string uri_of(std::string_view prefix, std::size_t place) {
        if (const auto bound = namespaces_.find(prefix); bound != namespaces_.end()) return bound->second;
        if (prefix == "xml") return std::string(xml_namespace);
        at_ = place;
        refuse(concat("the prefix \"", prefix, "\" is not bound; bind it (--ns ", prefix, "=URI) or leave it out"));
    }

    PathName name() {
        PathName out;
        out.attribute = take("@");
        peek();
        const std::size_t start = at_;
        out.local = word();
        if (ahead(0) == ':' && ahead(1) != ':' && !out.local.empty()) {
            out.uri = uri_of(out.local, start);
            ++at_;
            out.local = word();
        }
        const bool call = peek() == '(';
        if (call || take("::")) {
            at_ = start;
            refuse(concat(call ? "functions such as " : "axes such as ", out.local,
                          call ? "()" : "::", " are not supported"));
        }
        return out;
    }

    void add_step(bool descendant) {
        if (program_.steps.size() == max_path_steps) refuse(concat("more than ", max_path_steps, " steps"));
        if (descendant) program_.inherited |= PathState{1} << program_.steps.size();
        PathStep& step = program_.steps.emplace_back();
        step.descendant = descendant;
        step.first_counter = program_.counter_count;
        step.name = name();
        while (take("[")) {
            program_.has_predicates = true;
            if (step.predicates.emplace_back(chain(Kind::any, 0)).is_position()) ++program_.counter_count;
            expect("]");
        }
        step.counts = program_.counter_count != step.first_counter;
    }

    // Terms joined by `or` (any) or by `and` (all). Recursion stops at max_nesting.
    PathExpression chain(Kind kind, unsigned nesting) {  // NOLINT(misc-no-recursion)
        PathExpression out;
        out.kind = kind;
        do {
            out.terms.push_back(kind == Kind::any ? chain(Kind::all, nesting) : term(nesting));
        } while (take(kind == Kind::any ? "or" : "and"));
        if (out.terms.size() == 1) return std::move(out.terms.front());
        return out;
    }

    PathExpression term(unsigned nesting) {  // NOLINT(misc-no-recursion)
        PathExpression out;
        if (take("(")) {
            if (nesting == max_nesting) refuse(concat("more than ", max_nesting, " nested parentheses"));
            out = chain(Kind::any, nesting + 1);
            expect(")");
            if (out.kind != Kind::operand) return out;
        } else {
            out.left = operand();
        }
        out.kind = comparison();
        if (out.kind != Kind::operand) out.right = operand();
        return out;
    }

    Kind comparison() {
        constexpr std::array<std::pair<std::string_view, Kind>, 6> signs{{{"=", Kind::equal},
                                                                          {"!=", Kind::unequal},
                                                                          {"<=", Kind::at_most},
                                                                          {"<", Kind::less},
                                                                          {">=", Kind::at_least},
                                                                          {">", Kind::greater}}};
        for (const auto& [sign, kind] : signs) {
            if (take(sign)) return kind;
        }
        return Kind::operand;
    }

    PathOperand operand() {
        const char first = peek();
        if (first == '\'' || first == '"') return string(first);
        if (first == '-' || is_digit(first) || (first == '.' && is_digit(ahead(1)))) return number();
        if (first != '.' && first != '@' && first != '*' && !starts_name(first))
            refuse("expected a name, @name, a number or a quoted string");
        PathOperand out;
        do {
            if (!out.route.empty() && out.route.back().attribute) refuse("an attribute must be the last step");
            if (peek() == '/') refuse("// is not supported inside a predicate");
            if (!take_self()) out.route.push_back(name());
        } while (take("/"));
        if (peek() == '[') refuse("a predicate inside a predicate is not supported");
        const bool in_tag = !out.route.empty() && out.route.front().attribute;
        PathNeed& need = program_.steps.back().need;
        need = std::max(need, in_tag ? PathNeed::start_tag : PathNeed::content);
        return out;
    }

    PathOperand string(char quote) {
        const std::size_t end = text_.find(quote, at_ + 1);
        if (end == std::string_view::npos) refuse("the string has no closing quote");
        const std::string_view text = text_.substr(at_ + 1, end - at_ - 1);
        at_ = end + 1;
        return {PathOperand::Kind::string, {}, std::string(text), path_number(text)};
    }

    PathOperand number() {
        const bool negative = take("-");
        peek();
        std::size_t size = 0;
        while (is_digit(ahead(size)) || ahead(size) == '.') ++size;
        if (ahead(size) == 'e' || ahead(size) == 'E') {
            size += ahead(size + 1) == '-' || ahead(size + 1) == '+' ? 2U : 1U;
            while (is_digit(ahead(size))) ++size;
        }
        const double value = path_number(text_.substr(at_, size));
        if (!(value >= 0)) refuse("expected a number");
        at_ += size;
        return {PathOperand::Kind::number, {}, {}, negative ? -value : value};
    }

    std::string_view text_;
    const Namespaces& namespaces_;
    std::size_t at_ = 0;
    PathProgram program_;
};

}  // namespace

PathProgram parse_path(std::string_view text, const Namespaces& namespaces) { return Parser(text, namespaces).parse(); }

}  // namespace bimxml
