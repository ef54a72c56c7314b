#include "stream/search/pruner.hpp"

#include <utility>

namespace bimxml::search {

Pruner::Pruner(const PathProgram& program) {
    for (const PathStep& step : program.steps) {
        if (step.name.attribute) continue;
        for (const PathExpression& predicate : step.predicates) add_routes(predicate);
    }
}

// The parser bounds the nesting.
void Pruner::add_routes(const PathExpression& expression) {  // NOLINT(misc-no-recursion)
    for (const PathExpression& term : expression.terms) add_routes(term);
    if (!expression.terms.empty()) return;
    const bool compares = expression.kind != PathExpression::Kind::operand;
    for (const PathOperand* operand : {&expression.left, compares ? &expression.right : nullptr}) {
        if (operand == nullptr || operand->kind != PathOperand::Kind::nodes) continue;
        const std::span<const PathName> route = operand->route;
        const bool to_attribute = !route.empty() && route.back().attribute;
        routes_.push_back({route.first(route.size() - (to_attribute ? 1 : 0)), compares && !to_attribute});
    }
}

void Pruner::clear() {
    builder_.start_document({});
    levels_.clear();
    followed_.clear();
    dropping_ = false;
}

void Pruner::start_element(const StartTag& tag) {
    Level level{followed_.size(), !levels_.empty() && levels_.back().whole};
    if (levels_.empty()) {
        followed_ = routes_;
    } else {
        for (std::size_t i = levels_.back().first_route; i < level.first_route; ++i) {
            const Route route = followed_[i];
            if (!route.elements.empty() && route.elements.front().matches(tag.name->uri, tag.name->local))
                followed_.push_back({route.elements.subspan(1), route.reads_text});
        }
        dropping_ = !level.whole && followed_.size() == level.first_route;
        if (dropping_) return;
    }
    for (const Route& route : std::span(followed_).subspan(level.first_route))
        level.whole |= route.elements.empty() && route.reads_text;
    levels_.push_back(level);
    builder_.start_element({tag.name, {}, tag.attributes});
}

void Pruner::end_element(const Name& name) {
    if (std::exchange(dropping_, false)) return;
    followed_.resize(levels_.back().first_route);
    levels_.pop_back();
    builder_.end_element(name);
}

void Pruner::text(std::string_view text) {
    if (levels_.back().whole) builder_.text(text);
}

}  // namespace bimxml::search
