// Start and end tags as the arguments of SAX2 and SAX1 callbacks.
#pragma once

#include "names.hpp"

namespace bimxml::sax {

class Tags {
public:
    void use(xmlParserCtxt& context, bool same_dictionary);
    void start_document();

    // With `padded`, values are copied to where libxml2's tree builder can look past their ends.
    void start(const StartTag& tag, bool padded);
    void end(const Name& name);

    const SaxName& name(const Name& name) { return names_.find(name); }
    const xmlChar* name_text(std::string_view text) { return names_.intern(text); }

    // Whether a value may hold entity_marker.
    bool has_doctype = false;

private:
    struct Scope {
        const xmlChar* prefix;
        const xmlChar* uri;
        std::size_t depth;
    };

    void start_sax1(const StartTag& tag);
    std::size_t gather_bindings(const StartTag& tag, const xmlChar** to);
    bool is_redundant(const xmlChar* prefix, const xmlChar* uri);
    const xmlChar* intern_uri(std::string_view uri);
    void check_odd_names(const StartTag& tag);
    bool needs_escapes(std::string_view value) const;
    void append_value(std::string_view value, std::string& out);
    void copy_values(const StartTag& tag, const xmlChar** attributes);

    xmlParserCtxt* context_ = nullptr;
    Names names_;
    std::vector<const xmlChar*> pointers_;
    std::string values_;
    std::vector<std::size_t> offsets_;
    std::vector<Scope> scopes_;  // for XML_PARSE_NSCLEAN
    std::size_t depth_ = 0;
    bool odd_uris_ = false;  // one of the document's namespaces needs escapes
};

}  // namespace bimxml::sax
