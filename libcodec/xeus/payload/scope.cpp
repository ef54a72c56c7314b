#include "xeus/payload/scope.hpp"

#include <utility>

namespace bimxml::xeus {

void Scope::start(const Rules& rules) {
    rules_ = &rules;
    prefixes_.clear();
    undo_.clear();
    prefix_of_space_.assign(rules.spaces.size(), "");
    prefix_of_space_[1] = "xml";
}

Scope::Declared Scope::declare(std::string_view prefix, std::string_view uri) {
    return {prefixes_.declare(prefix, uri), rules_->find_space(uri)};
}

void Scope::enter(const Declared& declared) {
    prefixes_.enter(declared);
    Undo& undo = undo_.emplace_back(Undo{declared.space, {}});
    if (declared.space != none) undo.prefix = std::exchange(prefix_of_space_[declared.space], declared.binding.prefix);
}

void Scope::undo(std::size_t mark) {
    prefixes_.leave(mark);
    for (; undo_.size() > mark; undo_.pop_back()) {
        if (undo_.back().space != none) prefix_of_space_[undo_.back().space] = undo_.back().prefix;
    }
}

}  // namespace bimxml::xeus
