// What is known of a vocabulary on the way to a first sheet.
#pragma once

#include <array>
#include <deque>
#include <set>

#include "xeus/sheet/rules.hpp"

namespace bimxml::xeus {

// Narrows down the type of one attribute or of one element's text.
class TypeGuess {
public:
    void add_sample(std::string_view value);
    // `type` is a predefined type's name, or a type as XML. Two different ones make text.
    void declare(const std::string& type);

    bool is_empty() const { return samples_ == 0 && declared_.empty(); }
    // In the same two forms.
    std::string type() const;

private:
    static constexpr std::size_t candidates = 11;

    std::string declared_;
    std::uint64_t samples_ = 0;
    std::array<std::uint64_t, candidates> fits_{};
    std::set<std::string, std::less<>> words_;
    bool only_words_ = true;
    bool has_commas_ = false;
};

// The XML of a choice.
std::string choice_type(const std::vector<std::string_view>& items);

// Names are written as the sheet will have them, with their prefixes.
struct Draft {
    struct Element {
        std::string name;
        std::vector<std::string> children;
        std::vector<std::pair<std::string, TypeGuess>> attributes;
        TypeGuess value;

        TypeGuess& attribute(const std::string& attribute_name);
    };

    // `prefix` is a wish.
    std::string name(std::string_view uri, std::string_view prefix, std::string_view local);
    // References stay valid.
    Element& element(const std::string& element_name);
    std::string text() const;
    std::string default_prefix() const;

    std::map<std::string, std::string, std::less<>> prefixes;  // by URI
    std::set<std::string, std::less<>> taken_prefixes;
    std::vector<std::string> roots;
    std::deque<Element> elements;
    std::map<std::string, Element*> by_name;
};

// Lists take no more names than a sheet allows.
void add_once(std::vector<std::string>& names, const std::string& name);

void draft_from(const Schema& schema, Draft& draft);

}  // namespace bimxml::xeus
