// Keeping of an element only what a path's predicates can look at.
#pragma once

#include "xml/path/program.hpp"

namespace bimxml::search {

// Builds a tree from one element's events. The producer must heed wants_content().
class Pruner final : public EventSink {
public:
    // `program` must stay valid.
    explicit Pruner(const PathProgram& program);

    void clear();
    // The element is its root.
    const Tree& tree() const { return tree_; }

    void start_element(const StartTag& tag) override;
    void end_element(const Name& name) override;
    void text(std::string_view text) override;
    bool wants_content() const override { return !dropping_; }

private:
    struct Route {
        std::span<const PathName> elements;
        bool reads_text = false;  // of the element it leads to
    };

    struct Level {
        std::size_t first_route = 0;  // in followed_
        bool whole = false;
    };

    void add_routes(const PathExpression& expression);

    std::vector<Route> routes_;
    Tree tree_;
    TreeBuilder builder_{tree_};
    std::vector<Level> levels_;
    std::vector<Route> followed_;  // for each level, what remains of the routes that reach it
    bool dropping_ = false;
};

}  // namespace bimxml::search
