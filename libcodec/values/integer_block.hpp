// Many integers in plain bits, by whichever of a few methods is smallest. No flags are used: lists must read fast.
#pragma once

#include <span>

#include "values/fields.hpp"

namespace bimxml {

// The values must lie within ±2^52, and there must be at least one.
void write_integers(FieldWriter& out, std::span<const std::int64_t> values);
void read_integers(FieldReader& in, std::span<std::int64_t> values);

}  // namespace bimxml
