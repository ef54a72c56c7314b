// Names as they are written: with a prefix, or a namespace, and a colon.
#pragma once

#include <string>
#include <string_view>

namespace bimxml {

struct SplitName {
    std::string_view qualifier;  // a QName's prefix, or an expanded name's namespace
    std::string_view local;
};

// Cuts at the last colon, unless nothing stands before it. qualified_name() gives any text back from its parts.
inline SplitName split_name(std::string_view name) {
    const std::size_t colon = name.rfind(':');
    if (colon == std::string_view::npos || colon == 0) return {"", name};
    return {name.substr(0, colon), name.substr(colon + 1)};
}

inline std::string qualified_name(std::string_view qualifier, std::string_view local) {
    return std::string(qualifier).append(qualifier.empty() ? "" : ":").append(local);
}

}  // namespace bimxml
