#include "xml/text/entities.hpp"

#include "bits/fail.hpp"

namespace bimxml {
namespace {

constexpr int max_entity_depth = 64;
// Expanding a reference takes about as long as reading this many bytes, however short its text is.
constexpr std::uint64_t bytes_per_reference = 1024;

const xmlChar* xml_chars(const std::string& text) { return reinterpret_cast<const xmlChar*>(text.c_str()); }

}  // namespace

// The stand-ins have names that no document can spell.
Entities::Entities(xmlDoc* holder, const Limits& limits, std::size_t document_size)
    : holder_(holder),
      limits_(limits),
      max_references_(document_size + 1000 + limits.max_document_size / bytes_per_reference),
      spent_{document_size, 0},
      nothing_(stand_in("#", XML_INTERNAL_GENERAL_ENTITY, "")),
      no_declarations_(stand_in("#", XML_INTERNAL_PARAMETER_ENTITY, " ")) {}

void Entities::declare(const xmlChar* name, int type, const xmlChar* content) {
    const bool is_parameter = type == XML_INTERNAL_PARAMETER_ENTITY || type == XML_EXTERNAL_PARAMETER_ENTITY;
    if ((is_parameter ? xmlGetParameterEntity(holder_, name) : xmlGetDocEntity(holder_, name)) != nullptr) return;
    xmlAddDocEntity(holder_, name, type, nullptr, nullptr, content);
    any_internal_ = any_internal_ || type == XML_INTERNAL_GENERAL_ENTITY;
}

xmlEntity* Entities::general(const xmlChar* name) { return counted(xmlGetDocEntity(holder_, name)); }

xmlEntity* Entities::parameter(const xmlChar* name) { return counted(xmlGetParameterEntity(holder_, name)); }

// libxml2 compares each with all the others, which is counted as the bytes that would take as long.
void Entities::count_defaults(std::span<const Binding> bindings, std::uint64_t attributes) {
    const std::uint64_t count = bindings.size() + attributes;
    defaults_size_ += count * (count / 16);
    for (const Binding& binding : bindings) defaults_size_ += binding.prefix.size() + binding.uri.size();
    if (defaults_size_ > limits_.max_document_size) fail_document_size(limits_);
}

void Entities::check_ahead(std::string_view text) {
    if (any_internal_) cost_of(text, 0);
}

xmlEntity* Entities::marked(std::string_view name) {
    const std::string key = concat("#", name);
    xmlEntity* known = xmlGetDocEntity(holder_, xml_chars(key));
    return known != nullptr ? known : stand_in(key, XML_INTERNAL_GENERAL_ENTITY, concat(entity_marker, name, ";"));
}

xmlEntity* Entities::stand_in(const std::string& name, int type, const std::string& content) {
    xmlEntity* entity = xmlAddDocEntity(holder_, xml_chars(name), type, nullptr, nullptr, xml_chars(content));
    if (entity == nullptr) throw std::bad_alloc();
    return entity;
}

xmlEntity* Entities::counted(xmlEntity* entity) {
    if (entity != nullptr) add(spent_, {static_cast<std::uint64_t>(entity->length), 1});
    return entity;
}

void Entities::add(Cost& total, const Cost& more) const {
    total.bytes += more.bytes;
    total.references += more.references;
    if (total.bytes > limits_.max_document_size || total.references > max_references_) {
        fail(ErrorCode::limit, "the entities expand to more than max_document_size (", limits_.max_document_size,
             " bytes) allows");
    }
}

Entities::Cost Entities::cost_of(std::string_view text, int depth) {
    if (depth > max_entity_depth) {
        fail(ErrorCode::malformed_xml, "an entity refers to itself, or entities nest deeper than ", max_entity_depth);
    }
    Cost total{text.size(), 0};
    for (std::size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&', at + 1)) {
        const std::size_t end = text.find_first_of(";&", at + 1);
        if (end == std::string_view::npos || text[end] != ';') continue;
        const xmlEntity* entity = xmlGetDocEntity(holder_, xml_chars(std::string(text.substr(at + 1, end - at - 1))));
        if (entity == nullptr || entity->etype != XML_INTERNAL_GENERAL_ENTITY) continue;
        auto known = costs_.find(entity);
        if (known == costs_.end()) known = costs_.emplace(entity, cost_of(view_of(entity->content), depth + 1)).first;
        add(total, {known->second.bytes, known->second.references + 1});
    }
    return total;
}

}  // namespace bimxml
