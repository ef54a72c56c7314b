// What every kind of search shares: the open elements, which of them have matched, and telling the caller.
#pragma once

#include "bimxml/search.hpp"
#include "xml/name_table.hpp"

namespace bimxml::search {

class ElementSource {
public:
    virtual ~ElementSource() = default;

    // Plays the open element at this depth, 0 being the root.
    virtual void replay(std::size_t depth, EventSink& sink) = 0;
};

class Findings {
public:
    // `handler` may be empty. Without `by_path`, a text node's parent is what matches.
    void start(const MatchHandler& handler, bool by_path);
    std::uint64_t count() const { return count_; }
    bool stopped() const { return stopped_; }
    // Whether matches are reported, and not only counted. Only then do names matter.
    bool reports() const { return static_cast<bool>(*handler_); }

    void start_document(const Timing& timing);
    // A number for a local name, valid until trim_names().
    std::uint32_t name_id(std::string_view local);
    // Call it between documents, so that names do not pile up.
    void trim_names();

    std::size_t depth() const { return open_.size(); }
    // A child element that is not entered.
    void pass(std::uint32_t name);
    void enter(std::uint32_t name, bool selected);
    void leave();

    // A text node in the current element, or with a path anywhere below it, has a keyword.
    void match_text(ElementSource& source);
    // So has an attribute of the current element.
    void match_attribute(std::string_view local, std::string_view value);

private:
    class Found;

    struct Element {
        std::uint32_t name = 0;
        bool matched = false;
        std::uint64_t position = 0;
        std::size_t first_shadowed = 0;
    };

    // How many children of one name the open element at `depth` has had.
    struct Siblings {
        std::size_t depth = 0;
        std::uint64_t count = 0;
    };

    void report(const Found& found);

    const MatchHandler* handler_ = nullptr;
    bool by_path_ = false;
    bool stopped_ = false;
    std::uint64_t count_ = 0;
    std::uint64_t documents_ = 0;
    Timing timing_;

    std::vector<Element> open_;
    std::vector<std::size_t> waiting_;  // the depths of selected elements that have not matched yet
    NameTable names_;
    std::vector<Siblings> siblings_;                            // by name, for the deepest element with such a child
    std::vector<std::pair<std::uint32_t, Siblings>> shadowed_;  // what those replaced
};

}  // namespace bimxml::search
