// The file of a compiled schema (docs/format/schema.md).
#pragma once

#include "bimxml/resources.hpp"
#include "schema/tables.hpp"

namespace bimxml::xsd {

// Whether `bytes` start as a compiled schema of any version does.
bool is_table_file(ByteView bytes);

Bytes write_table_file(const SchemaTables& tables);

// Verified tables over their own copy of a file.
class TableFile {
public:
    // Throws Error (bad_resource).
    explicit TableFile(Bytes bytes);
    TableFile(const TableFile&) = delete;
    TableFile& operator=(const TableFile&) = delete;

    const Bytes& bytes() const { return bytes_; }
    const SchemaTables& tables() const { return tables_; }
    Fingerprint fingerprint() const { return fingerprint_; }

private:
    Bytes bytes_;
    Bytes swapped_;  // on a big-endian machine, what the tables point into
    SchemaTables tables_;
    Fingerprint fingerprint_ = 0;
};

}  // namespace bimxml::xsd
