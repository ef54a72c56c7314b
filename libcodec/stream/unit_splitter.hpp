// Finding where units end.
#pragma once

#include "bimxml/unit.hpp"

namespace bimxml {

// The unit at the start of `bytes`, which lie at `offset` in their stream, or nothing if they end within it.
std::optional<ByteView> first_unit(ByteView bytes, std::uint64_t offset, bool iso, const Limits& limits);

[[noreturn]] void fail_cut_short(std::uint64_t offset, std::size_t bytes_left);

}  // namespace bimxml
