// A compiled schema as one document sees it: which declaration a name has where.
#pragma once

#include <memory>

#include "bimxml/schema.hpp"
#include "schema/tables.hpp"
#include "xml/qname.hpp"

namespace bimxml::bim {

using xsd::any_type;
using xsd::Index;
using xsd::none;

// A public namespace and the prefix that its specification uses.
struct KnownNamespace {
    std::string_view prefix;
    std::string_view uri;
};

std::span<const KnownNamespace> known_namespaces();

// An entry of a table of transitions, and the element that stands there.
struct ChildCode {
    Index entry = none;
    Index substitute = none;  // among the substitutes of the entry's element
    Index element = none;
};

// Documents are often written for another version of a schema's namespace, or for none. An alias lets the elements of
// the document's namespace use the declarations of the schema's.
struct Alias {
    Index space = none;
    std::string uri;
};

class Vocabulary {
public:
    // Without a schema, the empty one is used.
    explicit Vocabulary(const std::shared_ptr<const Schema>& schema);

    const SchemaTables& tables() const { return tables_; }

    const Alias& alias() const { return alias_; }

    // Sets the alias that the document's root calls for.
    void adapt_to(const Tree& document);

    // For elements and types, which follow the alias.
    std::string_view element_uri(Index name) const {
        return tables_.names[name].space == alias_.space ? std::string_view(alias_.uri) : tables_.uri(name);
    }
    Index element_name(std::string_view uri, std::string_view local) const;
    Index attribute_name(std::string_view uri, std::string_view local) const;

    ChildCode find_child(xsd::Range entries, Index name) const;
    // The entry of the type's attribute uses, counted from its first, or none.
    Index find_attribute(Index type, Index name) const;
    // The type that an xsi:type names, if it is `declared` or derived from it, or else none.
    Index find_cast(Index declared, std::string_view uri, std::string_view local) const;
    // The same for an element of a tree.
    Index cast_of(const Tree& tree, NodeId element, Index declared) const;
    // The type of an element, going by its name alone.
    Index type_of(const Tree& tree, NodeId element, Index parent_type) const;

    // The attribute use of xsi:schemaLocation.
    Index schema_location() const { return schema_location_; }
    // Which of known_namespaces() a URI is, or none.
    static Index find_known(std::string_view uri);

private:
    std::shared_ptr<const Schema> schema_;
    const SchemaTables& tables_;
    Alias alias_;
    Index schema_location_;
};

}  // namespace bimxml::bim
