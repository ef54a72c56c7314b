// Proving that tables from anywhere are safe to walk.
#pragma once

#include "schema/tables.hpp"

namespace bimxml::xsd {

inline constexpr std::string_view xmlns_namespace = "http://www.w3.org/2000/xmlns/";
inline constexpr std::size_t max_name_size = 4096;  // of a local name or a namespace

// What a walk through the items and members of a simple type meets.
struct SimpleExtent {
    std::uint32_t depth = 1;
    std::uint32_t parts = 1;
    bool has_list = false;
    bool allowed = true;  // within the bounds, and no list holds a list
};

// `lower` has the extents of the simple types before this one.
SimpleExtent extent_of(const Simple& simple, std::span<const Index> indices, std::span<const SimpleExtent> lower);

[[noreturn]] void fail_tables(const char* what);

// Takes linear time. Throws Error (bad_resource).
void verify_and_index(SchemaTables& tables);

}  // namespace bimxml::xsd
