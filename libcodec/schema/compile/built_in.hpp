// What every schema has without defining it.
#pragma once

#include "schema/compile/xsd_node.hpp"
#include "schema/tables.hpp"

namespace bimxml::xsd {

// Schema documents for the xs:, xml: and xsi: namespaces. Before 2004, which `dated` asks for, xml:lang could not be
// empty.
std::vector<std::string> built_in_documents(bool dated);

// The name of the built-in type that `definition` is; empty for any other.
std::string_view built_in_name(XsdNode definition);

// Sets what no facet can say about the built-in type `name`.
void apply_built_in(std::string_view name, Simple& simple);

// The type of XML Schema 1.0 that stands in for a built-in type of 1.1; empty for any other name.
std::string_view stand_in_for(std::string_view name);

}  // namespace bimxml::xsd
