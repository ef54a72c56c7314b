// What the reader says about a document that it refuses.
#pragma once

#include "bimxml/xml.hpp"
#include "support/support.hpp"

namespace bimxml::test {

inline Error refusal(std::string_view xml, const Limits& limits = {}) {
    return error_of([&] { parse_xml(xml, limits); });
}

inline std::string rewritten(std::string_view xml) { return to_xml(parse_xml(xml)); }

}  // namespace bimxml::test
