// Small made-up documents that XPST reads before any other, to learn how XML tends to go.
#pragma once

#include <span>
#include <string_view>

namespace bimxml::xpst {

// Part of the format: no byte of them may change.
std::span<const std::string_view> samples();

}  // namespace bimxml::xpst
