#include "xml/text/doctype_check.hpp"

#include "bimxml/xml.hpp"
#include "bits/fail.hpp"

namespace bimxml {
namespace {

// What the entities may expand to within the DOCTYPE itself.
constexpr std::uint64_t max_expansion = 16 << 20;

// Counts the references that stay references. Anything else can only have come out of the DOCTYPE or an entity.
class Witness final : public EventSink {
public:
    void start_element(const StartTag& tag) override {
        stray = stray || ++elements_ > 1;
        for (const Attribute& each : tag.attributes) values += each.value.text;
    }

    void text(std::string_view /*text*/) override { stray = true; }
    void comment(std::string_view /*text*/) override { stray = true; }
    void processing_instruction(std::string_view /*target*/, std::string_view /*data*/) override { stray = true; }
    void entity_reference(std::string_view name) override { content += concat("&", name, ";"); }

    bool stray = false;
    std::string values;
    std::string content;

private:
    unsigned elements_ = 0;
};

Witness read(const std::string& document, std::string_view what) {
    Witness witness;
    try {
        XmlReader({.max_document_size = document.size() + max_expansion}).read(document, witness);
    } catch (const Error& error) {
        fail(ErrorCode::corrupt, "XML cannot hold ", what, " (", error.cause(), ")");
    }
    return witness;
}

std::string spelled(const std::set<std::string, std::less<>>& names, char opener) {
    std::string text;
    for (const std::string& name : names) text += concat(opener, name, ";");
    return text;
}

}  // namespace

void DoctypeCheck::start_document(const Declaration& declaration) {
    standalone_ = declaration.present && declaration.standalone == Declaration::Standalone::yes;
    prolog_.clear();
    in_content_.clear();
    in_attributes_.clear();
}

void DoctypeCheck::doctype(std::string_view text) {
    prolog_ = concat(standalone_ ? "<?xml version='1.0' standalone='yes'?>" : "", "<!DOCTYPE ", text, ">");
    if (prolog_ == proven_doctype_) return;
    if (read(prolog_ + "<bimxml-proof/>", "this DOCTYPE").stray)
        fail(ErrorCode::corrupt, "XML cannot hold a DOCTYPE that ends before its text does");
    proven_doctype_ = prolog_;
}

void DoctypeCheck::reference(std::string_view name) {
    if (!in_content_.contains(name)) in_content_.emplace(name);
}

void DoctypeCheck::attribute_value(std::string_view value) {
    for (std::size_t at = 0; (at = value.find(entity_marker, at)) != std::string_view::npos;) {
        ++at;
        in_attributes_.emplace(value.substr(at, value.find(';', at) - at));
    }
}

void DoctypeCheck::end_document() {
    if (in_content_.empty() && in_attributes_.empty()) return;
    const std::string content = spelled(in_content_, '&');
    std::string document =
        concat(prolog_, "<bimxml-proof a='", spelled(in_attributes_, '&'), "'>", content, "</bimxml-proof>");
    if (document == proven_references_) return;
    const Witness witness = read(document, "this entity reference");
    if (witness.stray || witness.content != content || witness.values != spelled(in_attributes_, entity_marker))
        fail(ErrorCode::corrupt, "XML cannot hold a reference to an internal entity as one to an external entity");
    proven_references_ = std::move(document);
}

}  // namespace bimxml
