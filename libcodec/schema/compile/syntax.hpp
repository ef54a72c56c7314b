// Telling of what the compiler would otherwise pass over in silence.
#pragma once

#include "schema/compile/diagnostics.hpp"

namespace bimxml::xsd {

// Warns of elements, attributes and keywords that XML Schema does not have, and of empty simple types.
void check_syntax(const XsdDocument& document, Diagnostics& diagnostics);

}  // namespace bimxml::xsd
