// From a document to its description.
#pragma once

#include "bim/iso/description.hpp"
#include "bim/iso/losses.hpp"
#include "bim/iso/value_writer.hpp"
#include "bimxml/path.hpp"
#include "schema/path_tables.hpp"

namespace bimxml::iso {

// What all stages of the encoder work with.
struct Coding {
    const SchemaTables& tables;
    xsd::CodeBook codes;
    ValueWriter values;
    Limits limits;
};

// Every value of the result can be written. A `partial` document may lack what the schema requires. Throws Error
// (invalid_document, unsupported or limit) with the line of what cannot be carried.
Description describe(const Tree& document, std::span<const Path> fragments, bool partial, Coding& coding,
                     Losses& losses);

}  // namespace bimxml::iso
