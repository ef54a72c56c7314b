// The elements of a schema document, as the compiler reads them.
#pragma once

#include <filesystem>

#include "bimxml/error.hpp"
#include "bimxml/tree.hpp"

namespace bimxml::xsd {

struct XsdDocument {
    std::filesystem::path file;
    Tree tree;
    std::string target;
    bool chameleon = false;         // it has the target namespace of the document that includes it
    NodeId open_content = no_node;  // its xs:defaultOpenContent
};

// Whether `uri` is the namespace of XML Schema or of one of its drafts.
bool is_schema_namespace(std::string_view uri);

// A handle that may be null.
struct XsdNode {
    const XsdDocument* document = nullptr;
    NodeId id = no_node;

    explicit operator bool() const { return document != nullptr; }
    bool operator==(const XsdNode&) const = default;
    bool operator<(const XsdNode& other) const {
        return document == other.document ? id < other.id : std::less<>{}(document, other.document);
    }

    std::string_view kind() const { return document->tree.name(id).local; }
    XsdNode root() const { return {document, document->tree.root()}; }
    // Null above the root.
    XsdNode parent() const;
    // The child elements that belong to XML Schema, without annotations.
    std::vector<XsdNode> children() const;
    XsdNode child(std::string_view kind) const;

    // An attribute as written.
    std::optional<std::string_view> raw(std::string_view name) const;
    // An attribute without the white space around it; empty if it is missing.
    std::string_view get(std::string_view name) const;
    bool is_true(std::string_view name) const;
    // The expanded name for a QName written at this element. Nothing if its prefix is not bound.
    std::optional<std::string> expand(std::string_view qname) const;

    Place place() const { return {document->file.string(), document->tree[id].line, {}}; }
};

}  // namespace bimxml::xsd
