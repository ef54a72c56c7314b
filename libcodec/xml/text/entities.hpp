// The entities of one document: what libxml2 may expand, and how much of it.
#pragma once

#include <libxml/entities.h>

#include <unordered_map>

#include "bimxml/events.hpp"

namespace bimxml {

inline std::string_view view_of(const xmlChar* text) {
    return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

// Only entities whose text is in the document ever reach libxml2, so it has nothing to open. The others get stand-ins.
class Entities {
public:
    // The declarations go into the internal subset of `holder`, which must outlive this object.
    Entities(xmlDoc* holder, const Limits& limits, std::size_t document_size);

    void declare(const xmlChar* name, int type, const xmlChar* content);

    // These count the expansion, and throw Error (limit) once there is too much. Null if `name` is not declared.
    xmlEntity* general(const xmlChar* name);
    xmlEntity* parameter(const xmlChar* name);

    // Counts the bindings and the attributes with a default of one start tag, which the DOCTYPE can give to every
    // element. Throws Error (limit) once there is too much.
    void count_defaults(std::span<const Binding> bindings, std::uint64_t attributes);

    // Throws Error (limit or malformed_xml) at once if the references in `text` could never be expanded.
    void check_ahead(std::string_view text);

    // Stand-ins that expand to nothing, and to entity_marker, the name and ';'.
    xmlEntity* nothing() const { return nothing_; }
    xmlEntity* no_declarations() const { return no_declarations_; }
    xmlEntity* marked(std::string_view name);

private:
    struct Cost {
        std::uint64_t bytes = 0;
        std::uint64_t references = 0;
    };

    xmlEntity* stand_in(const std::string& name, int type, const std::string& content);
    xmlEntity* counted(xmlEntity* entity);
    void add(Cost& total, const Cost& more) const;
    Cost cost_of(std::string_view text, int depth);

    xmlDoc* holder_;
    Limits limits_;
    std::uint64_t max_references_;
    Cost spent_;
    std::uint64_t defaults_size_ = 0;
    bool any_internal_ = false;
    std::unordered_map<const xmlEntity*, Cost> costs_;
    xmlEntity* nothing_;
    xmlEntity* no_declarations_;
};

}  // namespace bimxml
