// PATH, the XPath subset that selects elements and attributes everywhere in bimxml.
#pragma once

#include <map>
#include <memory>

#include "bimxml/tree.hpp"

namespace bimxml {

// Prefixes that a PATH may use, with their URIs.
using Namespaces = std::map<std::string, std::string, std::less<>>;

struct PathProgram;

// Immutable, cheap to copy, and safe to share between threads.
class BIMXML_API Path {
public:
    // Throws Error (usage) with the column of a syntax error or an unbound prefix.
    explicit Path(std::string_view text, const Namespaces& namespaces = {});

    const std::string& text() const;
    // Whether the last step is @name.
    bool selects_attributes() const;
    // The matching elements or attributes, in document order.
    std::vector<NodeId> select(const Tree& tree) const;

    // The parsed steps, for the library's own use.
    const PathProgram& program() const { return *program_; }

private:
    std::shared_ptr<const PathProgram> program_;
};

}  // namespace bimxml
