#include "base/advice.hpp"

#include <array>
#include <utility>

namespace bimxml::gst {

std::string in_element_terms(std::string message) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 5> terms{{
        {"(--schema)", "(schema=FILE)"},
        {"(--catalog)", "(catalog=FILE)"},
        {"(--ns ", "(namespaces="},
        {"give its key (--key-file)", "the elements take no key, so use the bimxml command"},
        {"byte 0: not a bimxml stream: no unit starts here",
         "byte 0: not a bimxml stream: no unit starts here; XML needs bimenc first, and standard BiM format=iso"},
    }};
    for (const auto& [theirs, ours] : terms) {
        if (const std::size_t at = message.find(theirs); at != std::string::npos)
            message.replace(at, theirs.size(), ours);
    }
    return message;
}

}  // namespace bimxml::gst
