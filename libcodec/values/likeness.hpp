// Coding a string against an earlier one that it resembles.
#pragma once

#include "values/fields.hpp"
#include "values/scratch.hpp"

namespace bimxml {

inline constexpr std::size_t longest_variant = 512;
inline constexpr std::size_t variant_room = 2 * longest_variant + 16;

// A variant differs from its model only in its runs of digits, as "item9" from "item10" or one time code from the next.
//
// About how many bits write_variant() takes, or nothing if `text` is no variant of `model`.
std::optional<unsigned> variant_cost(std::string_view model, std::string_view text);
void write_variant(FieldWriter& out, std::string_view model, std::string_view text);
// Returns the end of what it wrote into `room`, which has variant_room bytes.
char* read_variant(FieldReader& in, std::string_view model, char* room);

// An edit keeps the start and the end of its model, and puts new text between them.
struct Kept {
    std::size_t start = 0;
    std::size_t end = 0;

    std::size_t size() const { return start + end; }
};

// Whole characters only.
Kept kept_of(std::string_view model, std::string_view text);
void write_edit(FieldWriter& out, TextLane& lane, std::string_view model, std::string_view text);
std::string_view read_edit(FieldReader& in, TextLane& lane, std::string_view model, Arena& arena);

}  // namespace bimxml
