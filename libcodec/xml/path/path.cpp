#include "bimxml/path.hpp"

#include "xml/path/walker.hpp"

namespace bimxml {

Path::Path(std::string_view text, const Namespaces& namespaces)
    : program_(std::make_shared<PathProgram>(parse_path(text, namespaces))) {}

const std::string& Path::text() const { return program_->text; }

bool Path::selects_attributes() const { return program_->selects_attributes(); }

std::vector<NodeId> Path::select(const Tree& tree) const {
    std::vector<NodeId> selected;
    PredicateTester tester(tree);
    if (const NodeId root = tree.root(); root != no_node) PathWalker(*this).walk(tester, root, selected);
    return selected;
}

}  // namespace bimxml
