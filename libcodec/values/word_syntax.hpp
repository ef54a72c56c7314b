// Coding a value that its type lists: an enumeration, a boolean or a small range, on its own or in a union or list.
#pragma once

#include "schema/tables.hpp"
#include "values/fields.hpp"
#include "values/scratch.hpp"

namespace bimxml {

// Whether values of this type are usually words.
bool has_words(const SchemaTables& schema, xsd::Index simple);
bool is_word(const SchemaTables& schema, xsd::Index simple, std::string_view text);

void write_word(FieldWriter& out, const SchemaTables& schema, xsd::Index simple, std::string_view text);
// The result lies in `scratch`, or else lives as long as the schema.
std::string_view read_word(FieldReader& in, const SchemaTables& schema, xsd::Index simple, Scratch& scratch);

}  // namespace bimxml
