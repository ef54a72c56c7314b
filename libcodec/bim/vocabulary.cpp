#include "bim/vocabulary.hpp"

#include <array>

#include "bits/fail.hpp"

namespace bimxml::bim {
namespace {

// Part of the format. The code for an entry grows with its index.
constexpr std::array<KnownNamespace, 48> known{{
    {"xsi", xsi_namespace},
    {"xlink", "http://www.w3.org/1999/xlink"},
    {"xs", "http://www.w3.org/2001/XMLSchema"},
    {"dc", "http://purl.org/dc/elements/1.1/"},
    {"tts", "http://www.w3.org/ns/ttml#styling"},
    {"ttp", "http://www.w3.org/ns/ttml#parameter"},
    {"ttm", "http://www.w3.org/ns/ttml#metadata"},
    {"tt", "http://www.w3.org/ns/ttml"},
    {"tt", "http://www.onvif.org/ver10/schema"},
    {"mpeg7", "urn:mpeg:mpeg7:schema:2001"},
    {"mpeg7", "urn:mpeg:mpeg7:schema:2004"},
    {"mpeg7", "urn:tva:mpeg7:2008"},
    {"cenc", "urn:mpeg:cenc:2013"},
    {"ebuttm", "urn:ebu:tt:metadata"},
    {"ebutts", "urn:ebu:tt:style"},
    {"ebuttp", "urn:ebu:tt:parameters"},
    {"ittp", "http://www.w3.org/ns/ttml/profile/imsc1#parameter"},
    {"itts", "http://www.w3.org/ns/ttml/profile/imsc1#styling"},
    {"ittm", "http://www.w3.org/ns/ttml/profile/imsc1#metadata"},
    {"smpte", "http://www.smpte-ra.org/schemas/2052-1/2010/smpte-tt"},
    {"wsnt", "http://docs.oasis-open.org/wsn/b-2"},
    {"wsa", "http://www.w3.org/2005/08/addressing"},
    {"tns1", "http://www.onvif.org/ver10/topics"},
    {"scte35", "http://www.scte.org/schemas/35"},
    {"mspr", "urn:microsoft:playready"},
    {"ebucore", "urn:ebu:metadata-schema:ebucore"},
    {"dcterms", "http://purl.org/dc/terms/"},
    {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
    {"rdfs", "http://www.w3.org/2000/01/rdf-schema#"},
    {"owl", "http://www.w3.org/2002/07/owl#"},
    {"skos", "http://www.w3.org/2004/02/skos/core#"},
    {"foaf", "http://xmlns.com/foaf/0.1/"},
    {"xhtml", "http://www.w3.org/1999/xhtml"},
    {"svg", "http://www.w3.org/2000/svg"},
    {"math", "http://www.w3.org/1998/Math/MathML"},
    {"xsl", "http://www.w3.org/1999/XSL/Transform"},
    {"xi", "http://www.w3.org/2001/XInclude"},
    {"ds", "http://www.w3.org/2000/09/xmldsig#"},
    {"xenc", "http://www.w3.org/2001/04/xmlenc#"},
    {"env", "http://www.w3.org/2003/05/soap-envelope"},
    {"soap", "http://schemas.xmlsoap.org/soap/envelope/"},
    {"atom", "http://www.w3.org/2005/Atom"},
    {"content", "http://purl.org/rss/1.0/modules/content/"},
    {"media", "http://search.yahoo.com/mrss/"},
    {"itunes", "http://www.itunes.com/dtds/podcast-1.0.dtd"},
    {"gml", "http://www.opengis.net/gml"},
    {"kml", "http://www.opengis.net/kml/2.2"},
    {"xmp", "http://ns.adobe.com/xap/1.0/"},
}};

}  // namespace

std::span<const KnownNamespace> known_namespaces() { return known; }

Index Vocabulary::find_known(std::string_view uri) {
    for (Index i = 0; i < known.size(); ++i) {
        if (known[i].uri.size() == uri.size() && known[i].uri.back() == uri.back() && known[i].uri == uri) return i;
    }
    return none;
}

Vocabulary::Vocabulary(const std::shared_ptr<const Schema>& schema)
    : schema_(schema ? schema : Schema::empty()), tables_(schema_->tables()) {
    const Index name = attribute_name(xsi_namespace, "schemaLocation");
    schema_location_ = name == none ? none : tables_.find_global_attribute(name);
    if (schema_location_ == none) fail(ErrorCode::bad_resource, "the schema lacks the attributes of the xsi namespace");
}

void Vocabulary::adapt_to(const Tree& document) {
    alias_.space = none;
    const NodeId root = document.root();
    if (root == no_node) return;
    const Name& name = document.name(root);
    const Index own = element_name(name.uri, name.local);
    if (own != none && tables_.find_global_element(own) != none) return;
    for (const xsd::Element& global : tables_.elements.first(tables_.global_elements)) {
        if (tables_.local(global.name) != name.local) continue;
        alias_.space = tables_.names[global.name].space;
        alias_.uri = name.uri;
        return;
    }
}

Index Vocabulary::element_name(std::string_view uri, std::string_view local) const {
    if (alias_.space != none && uri == alias_.uri) return tables_.find_name(alias_.space, local);
    const Index space = tables_.find_namespace(uri);
    return space == none || space == alias_.space ? none : tables_.find_name(space, local);
}

Index Vocabulary::attribute_name(std::string_view uri, std::string_view local) const {
    const Index space = uri.empty() ? 0 : tables_.find_namespace(uri);
    return space == none ? none : tables_.find_name(space, local);
}

ChildCode Vocabulary::find_child(xsd::Range entries, Index name) const {
    for (Index entry = 0; name != none && entry < entries.count; ++entry) {
        const Index head = tables_.transitions[entries.first + entry].element;
        if (head == none) continue;
        if (tables_.elements[head].name == name) return {entry, none, head};
        const xsd::Range substitutes = tables_.elements[head].substitutes;
        for (Index substitute = 0; substitute < substitutes.count; ++substitute) {
            const Index member = tables_.indices[substitutes.first + substitute];
            if (tables_.elements[member].name == name) return {entry, substitute, member};
        }
    }
    return {};
}

Index Vocabulary::find_attribute(Index type, Index name) const {
    const xsd::Range uses = tables_.types[type].attributes;
    for (Index use = 0; name != none && use < uses.count; ++use) {
        if (tables_.attribute_uses[uses.first + use].name == name) return use;
    }
    return none;
}

Index Vocabulary::find_cast(Index declared, std::string_view uri, std::string_view local) const {
    const Index name = element_name(uri, local);
    const Index type = name == none ? none : tables_.find_type(name);
    return type != none && type >= declared && type - declared <= tables_.types[declared].derived_count ? type : none;
}

Index Vocabulary::cast_of(const Tree& tree, NodeId element, Index declared) const {
    const NodeId cast =
        tables_.types[declared].derived_count == 0 ? no_node : tree.attribute(element, "type", xsi_namespace);
    if (cast == no_node) return none;
    const auto [prefix, local] = split_name(tree.value(cast));
    return find_cast(declared, tree.namespace_of(element, prefix).value_or(""), local);
}

Index Vocabulary::type_of(const Tree& tree, NodeId element, Index parent_type) const {
    const Index name = element_name(tree.name(element).uri, tree.name(element).local);
    Index declaration = find_child(tables_.types[parent_type].children, name).element;
    if (declaration == none && name != none) declaration = tables_.find_global_element(name);
    const Index declared = declaration == none ? any_type : tables_.elements[declaration].type;
    const Index cast = cast_of(tree, element, declared);
    return cast == none ? declared : cast;
}

}  // namespace bimxml::bim
