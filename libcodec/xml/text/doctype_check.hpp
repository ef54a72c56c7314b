// Proving that a DOCTYPE, and the entity references that rest on it, are well-formed. Streams carry both as plain text.
#pragma once

#include <set>

#include "bimxml/events.hpp"

namespace bimxml {

// Each function throws Error (corrupt) on what XML cannot hold.
class DoctypeCheck {
public:
    void start_document(const Declaration& declaration);
    void doctype(std::string_view text);
    void reference(std::string_view name);
    // Takes note of each name behind an entity_marker.
    void attribute_value(std::string_view value);
    void end_document();

private:
    bool standalone_ = false;
    std::string prolog_;
    std::set<std::string, std::less<>> in_content_;
    std::set<std::string, std::less<>> in_attributes_;
    // The documents of a feed repeat these, so each is parsed once.
    std::string proven_doctype_;
    std::string proven_references_;
};

}  // namespace bimxml
