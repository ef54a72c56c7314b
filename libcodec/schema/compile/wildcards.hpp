// The namespaces of wildcards.
#pragma once

#include "schema/compile/diagnostics.hpp"
#include "schema/compile/table_builder.hpp"

namespace bimxml::xsd {

// Reads an xs:any or xs:anyAttribute.
NamespaceSet read_wildcard(XsdNode wildcard, Diagnostics& diagnostics);

// Both keep the `process` of their first argument.
NamespaceSet intersection_of(const NamespaceSet& a, const NamespaceSet& b);
NamespaceSet union_of(NamespaceSet a, NamespaceSet b);

// What the wildcard is sorted by among the members of a choice.
std::string signature_of(const NamespaceSet& set);

}  // namespace bimxml::xsd
