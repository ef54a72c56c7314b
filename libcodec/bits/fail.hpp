// Building and throwing errors.
#pragma once

#include <string>
#include <type_traits>

#include "bimxml/error.hpp"

namespace bimxml {

// Joins strings and numbers.
template <class... Parts>
std::string concat(const Parts&... parts) {
    std::string out;
    const auto append = [&out](const auto& part) {
        using Part = std::decay_t<decltype(part)>;
        if constexpr (std::is_arithmetic_v<Part> && !std::is_same_v<Part, char>) {
            out += std::to_string(part);
        } else {
            out += part;
        }
    };
    (append(parts), ...);
    return out;
}

template <class... Parts>
[[noreturn, gnu::cold, gnu::noinline]] void fail(ErrorCode code, const Parts&... parts) {
    throw Error(code, concat(parts...));
}

// Bytes behind a right checksum that no encoder writes.
[[noreturn, gnu::cold]] void fail_corrupt(const char* what);

// Each names its setting in Limits.
[[noreturn, gnu::cold]] void fail_depth(const Limits& limits);
[[noreturn, gnu::cold]] void fail_document_size(const Limits& limits);
[[noreturn, gnu::cold]] void fail_unit_size(const Limits& limits);

}  // namespace bimxml
