// Where a payload that is not a whole document stands.
#pragma once

#include "bim/lead.hpp"
#include "bim/vocabulary.hpp"

namespace bimxml::bim {

struct Surroundings {
    Index type = any_type;  // of the parent
    std::string_view uri;
    std::string_view local;
    std::vector<Binding> scope;
    Line child_line = unindented;

    std::size_t depth() const { return ancestors_.size(); }

    // Works them out for the children of `parent`. The strings point into `tree`.
    void find(const Vocabulary& vocabulary, const Tree& tree, NodeId parent);

private:
    std::vector<NodeId> ancestors_;
};

}  // namespace bimxml::bim
