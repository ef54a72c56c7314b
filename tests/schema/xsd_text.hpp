// Short ways to write schemas and documents in tests.
#pragma once

#include "bimxml/schema.hpp"
#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "schema/tables.hpp"
#include "support/support.hpp"

namespace bimxml::test {

// XML Schema is the default namespace, and t: is the target.
inline std::string xsd_text(std::string_view body, std::string_view target = "urn:t") {
    return concat("<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t' xmlns:o='urn:o' targetNamespace='",
                  target, "' elementFormDefault='qualified'>", body, "</schema>");
}

// Throws if the compiler has a warning.
inline std::shared_ptr<const Schema> schema_of(std::string_view body) {
    SchemaSettings settings;
    settings.on_warning = [](const std::string& warning) { throw std::logic_error(warning); };
    return Schema::compile(xsd_text(body), {}, settings);
}

// The declaration of a root r with this content.
inline std::string root_with(std::string_view content) {
    return concat("<element name='r'><complexType>", content, "</complexType></element>");
}

inline std::string document(std::string_view content, std::string_view attributes = "") {
    return concat("<r xmlns='urn:t' xmlns:t='urn:t' xmlns:o='urn:o' xmlns:xsi='", xsi_namespace, "' ", attributes, ">",
                  content, "</r>");
}

// "ab" gives <a/><b/>.
inline std::string elements(std::string_view letters) {
    std::string out;
    for (const char letter : letters) out += concat("<", letter, "/>");
    return out;
}

// Why the document does not fit, or nothing.
inline std::string misfit(const Schema& schema, std::string_view xml) {
    try {
        schema.check(parse_xml(xml));
        return "";
    } catch (const Error& error) {
        if (error.code() != ErrorCode::invalid_document) throw;
        return error.what();
    }
}

inline xsd::Index name_in(const SchemaTables& tables, std::string_view local, std::string_view uri = "urn:t") {
    return tables.find_name(tables.find_namespace(uri), local);
}

inline xsd::Index root_type(const SchemaTables& tables) {
    return tables.elements[tables.find_global_element(name_in(tables, "r"))].type;
}

}  // namespace bimxml::test
