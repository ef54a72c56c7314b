#include "blanks.hpp"

#include <libxml/parserInternals.h>

namespace bimxml::sax {
namespace {

// libxml2 reads text in runs that end at each reference. It takes content for mixed once a run starts with white
// space or goes beyond ASCII.
bool shows_mixed_content(std::string_view text) {
    bool starts_run = true;
    for (const char c : text) {
        if (static_cast<unsigned char>(c) >= 0x80 || (starts_run && IS_BLANK_CH(c))) return true;
        starts_run = c == '&' || c == '<';
    }
    return false;
}

bool looks_like_indentation(const xmlParserCtxt& context, bool before_end_tag) {
    const xmlNode* parent = context.node;
    if (parent == nullptr) return false;
    const int declared_mixed = xmlIsMixedElement(context.myDoc, parent->name);
    if (declared_mixed >= 0) return declared_mixed == 0;
    if (parent->children == nullptr) return !before_end_tag;
    return parent->children->type != XML_TEXT_NODE && parent->last->type != XML_TEXT_NODE;
}

}  // namespace

void Blanks::start_element(const StartTag& tag) {
    Mode mode = modes_.empty() || modes_.back() == Mode::mixed ? Mode::unsaid : modes_.back();
    for (const Attribute& attribute : tag.attributes) {
        if (attribute.name->local != "space" || attribute.name->prefix != "xml") continue;
        if (attribute.value.text == "preserve") mode = Mode::preserve;
        if (attribute.value.text == "default") mode = Mode::said_default;
    }
    modes_.push_back(mode);
}

bool Blanks::is_ignorable(const xmlParserCtxt& context, std::string_view text, bool before_end_tag) {
    if (modes_.empty()) return true;
    Mode& mode = modes_.back();
    if (mode == Mode::preserve || mode == Mode::mixed) return false;
    const bool blank = text.find_first_not_of(" \t\n") == std::string_view::npos;
    if (blank && looks_like_indentation(context, before_end_tag)) return true;
    if (mode == Mode::unsaid && shows_mixed_content(text)) mode = Mode::mixed;
    return false;
}

}  // namespace bimxml::sax
