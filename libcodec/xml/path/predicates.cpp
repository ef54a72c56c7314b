#include "xml/path/predicates.hpp"

#include <charconv>
#include <cmath>
#include <limits>
#include <unordered_set>

#include "xml/characters.hpp"

namespace bimxml {
namespace {

using Kind = PathExpression::Kind;

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

bool is_text(NodeKind kind) { return kind == NodeKind::text || kind == NodeKind::cdata; }

// The comparisons below hold if they do for any one pair from the two sides, and take linear time.
template <class T>
bool any_equal(const std::vector<T>& left, const std::vector<T>& right) {
    if (right.size() == 1) return std::find(left.begin(), left.end(), right.front()) != left.end();
    const std::unordered_set<T> known(right.begin(), right.end());
    return std::any_of(left.begin(), left.end(), [&](const T& value) { return known.contains(value); });
}

template <class T>
bool any_unequal(const std::vector<T>& left, const std::vector<T>& right) {
    const auto differs = [](const std::vector<T>& values, const T& other) {
        return std::any_of(values.begin(), values.end(), [&](const T& value) { return value != other; });
    };
    return !left.empty() && !right.empty() && (differs(left, right.front()) || differs(right, left.front()));
}

bool any_below(const std::vector<double>& low, const std::vector<double>& high, bool or_equal) {
    double least = not_a_number;
    double greatest = not_a_number;
    for (const double value : low) least = std::fmin(least, value);
    for (const double value : high) greatest = std::fmax(greatest, value);
    return or_equal ? least <= greatest : least < greatest;
}

bool compare_numbers(Kind kind, const std::vector<double>& a, const std::vector<double>& b) {
    if (kind == Kind::equal) return a.size() == 1 ? any_equal(b, a) : any_equal(a, b);
    if (kind == Kind::unequal) return any_unequal(a, b);
    const bool or_equal = kind == Kind::at_most || kind == Kind::at_least;
    return kind == Kind::less || kind == Kind::at_most ? any_below(a, b, or_equal) : any_below(b, a, or_equal);
}

}  // namespace

double path_number(std::string_view text) {
    text = trimmed(text);
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    if (text.empty() || !(is_digit(text.front()) || text.front() == '.')) return not_a_number;
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc::invalid_argument || end != text.data() + text.size()) return not_a_number;
    if (error == std::errc::result_out_of_range) {
        const bool scaled = text.find_first_of("eE") != std::string_view::npos;
        const bool tiny = scaled ? text.find('-') != std::string_view::npos : text[text.find_first_not_of('0')] == '.';
        value = tiny ? 0 : std::numeric_limits<double>::infinity();
    }
    return negative ? -value : value;
}

bool PredicateTester::passes(const PathStep& step, NodeId node, std::uint64_t* counters) {
    std::size_t counter = step.first_counter;
    for (const PathExpression& predicate : step.predicates) {
        if (predicate.is_position()) {
            if (static_cast<double>(++counters[counter++]) != predicate.left.number) return false;
        } else if (!holds(predicate, node)) {
            return false;
        }
    }
    return true;
}

// The parser bounds the nesting.
bool PredicateTester::holds(const PathExpression& expression, NodeId node) {  // NOLINT(misc-no-recursion)
    if (expression.kind == Kind::any || expression.kind == Kind::all) {
        const bool decisive = expression.kind == Kind::any;
        for (const PathExpression& term : expression.terms) {
            if (holds(term, node) == decisive) return decisive;
        }
        return !decisive;
    }
    if (expression.kind != Kind::operand) return compare(expression, node);
    if (expression.left.kind == PathOperand::Kind::string) return !expression.left.text.empty();
    if (expression.left.kind == PathOperand::Kind::number) return expression.left.number != 0;
    gather(expression.left, node, left_);
    return !left_.empty();
}

bool PredicateTester::compare(const PathExpression& expression, NodeId node) {
    gather(expression.left, node, left_);
    gather(expression.right, node, right_);
    const auto strings = [this](const PathOperand& operand, const std::vector<NodeId>& nodes) {
        std::vector<std::string_view> out;
        if (operand.kind == PathOperand::Kind::string) out.push_back(operand.text);
        for (const NodeId id : nodes) out.push_back(string_value(id));
        return out;
    };
    const auto numbers = [this](const PathOperand& operand, const std::vector<NodeId>& nodes) {
        std::vector<double> out;
        if (operand.kind != PathOperand::Kind::nodes) out.push_back(operand.number);
        for (const NodeId id : nodes) out.push_back(path_number(string_value(id)));
        return out;
    };
    const bool ordered = expression.kind != Kind::equal && expression.kind != Kind::unequal;
    if (ordered || expression.left.kind == PathOperand::Kind::number ||
        expression.right.kind == PathOperand::Kind::number) {
        return compare_numbers(expression.kind, numbers(expression.left, left_), numbers(expression.right, right_));
    }
    const std::vector<std::string_view> left = strings(expression.left, left_);
    const std::vector<std::string_view> right = strings(expression.right, right_);
    return expression.kind == Kind::equal ? any_equal(left, right) : any_unequal(left, right);
}

void PredicateTester::gather(const PathOperand& operand, NodeId node, std::vector<NodeId>& out) {
    out.assign(operand.kind == PathOperand::Kind::nodes ? 1 : 0, node);
    for (const PathName& name : operand.route) {
        const NodeKind wanted = name.attribute ? NodeKind::attribute : NodeKind::element;
        next_.clear();
        for (const NodeId parent : out) {
            const NodeId first = name.attribute ? tree_[parent].first_attribute : tree_[parent].first_child;
            for (NodeId at = first; at != no_node; at = tree_[at].next) {
                if (tree_[at].kind == wanted && name.matches(tree_.name(at).uri, tree_.name(at).local))
                    next_.push_back(at);
            }
        }
        out.swap(next_);
    }
}

std::string_view PredicateTester::string_value(NodeId node) {
    const NodeId child = tree_[node].first_child;
    if (child == no_node) return tree_.value(node);
    const Node& only = tree_[child];
    if (only.next == no_node && is_text(only.kind) && only.lead.size == 0 && tree_[node].value.size == 0)
        return tree_.value(child);
    if (extents_.empty()) index_text();
    return std::string_view(text_).substr(extents_[node].start, extents_[node].end - extents_[node].start);
}

void PredicateTester::index_text() {
    extents_.resize(tree_.id_count());
    for (NodeId at = tree_.root(); at != no_node;) {
        text_ += tree_.lead(at);
        extents_[at].start = text_.size();
        if (tree_[at].first_child != no_node) {
            at = tree_[at].first_child;
            continue;
        }
        for (;; at = tree_[at].parent) {
            if (tree_[at].kind == NodeKind::element || is_text(tree_[at].kind)) text_ += tree_.value(at);
            extents_[at].end = text_.size();
            if (tree_[at].next != no_node || tree_[at].parent == Tree::document) break;
        }
        at = tree_[at].next;
    }
}

}  // namespace bimxml
