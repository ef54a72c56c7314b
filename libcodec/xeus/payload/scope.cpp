#include "xeus/payload/scope.hpp"

#include <utility>

namespace bimxml::xeus {

void Scope::start(const Rules& rules) {
    rules_ = &rules;
    prefixes_.clear();
    uris_.clear();
    undo_.clear();
    uri_of_prefix_.clear();
    number("");
    number("xml");
    uri_of_prefix_.back() = xml_namespace;
    prefix_of_space_.assign(rules.spaces.size(), "");
    prefix_of_space_[1] = "xml";
}

Index Scope::number(std::string_view prefix) {
    const Index id = prefixes_.intern("", prefix, "").id;
    if (id == uri_of_prefix_.size()) uri_of_prefix_.emplace_back("");
    return id;
}

Scope::Declared Scope::declare(std::string_view prefix, std::string_view uri) {
    const Index id = number(prefix);
    return {{prefixes_[id].prefix, uris_.intern(uri, "", "").uri}, id, rules_->find_space(uri)};
}

void Scope::enter(const Declared& declared) {
    Undo& undo =
        undo_.emplace_back(Undo{declared, std::exchange(uri_of_prefix_[declared.prefix], declared.binding.uri), ""});
    if (declared.space != none) undo.prefix = std::exchange(prefix_of_space_[declared.space], declared.binding.prefix);
}

void Scope::undo() {
    const Undo& undo = undo_.back();
    uri_of_prefix_[undo.declared.prefix] = undo.uri;
    if (undo.declared.space != none) prefix_of_space_[undo.declared.space] = undo.prefix;
    undo_.pop_back();
}

std::string_view Scope::uri_of(std::string_view prefix, bool of_attribute) {
    if (prefix.empty()) return of_attribute ? "" : uri_of_prefix_.front();
    const Index id = number(prefix);
    return uri_of_prefix_[id];
}

}  // namespace bimxml::xeus
