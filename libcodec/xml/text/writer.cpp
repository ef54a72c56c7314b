// XmlWriter: events, written as text.
#include <utility>

#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "bits/utf8.hpp"
#include "xml/characters.hpp"
#include "xml/text/doctype_check.hpp"
#include "xml/text/escape.hpp"

namespace bimxml {
namespace {

constexpr std::size_t piece_size = 1 << 16;

[[noreturn]] void cannot_hold(std::string_view what) { fail(ErrorCode::corrupt, "XML cannot hold ", what); }

// `key_of` gives a pair of strings, of which the first usually tells items apart.
template <class Item, class KeyOf>
bool has_duplicates(std::span<const Item> items, const KeyOf& key_of) {
    if (items.size() > 16) {
        std::vector<std::pair<std::string_view, std::string_view>> keys(items.size());
        std::transform(items.begin(), items.end(), keys.begin(), key_of);
        std::sort(keys.begin(), keys.end());
        return std::adjacent_find(keys.begin(), keys.end()) != keys.end();
    }
    for (std::size_t i = 1; i < items.size(); ++i) {
        const auto key = key_of(items[i]);
        for (std::size_t j = 0; j < i; ++j) {
            const auto other = key_of(items[j]);
            if (*other.first.data() == *key.first.data() && other == key) return true;
        }
    }
    return false;
}

void check_unique(const StartTag& tag) {
    const auto name_of = [](const Attribute& each) {
        return std::pair(each.name->local, each.name->uri.empty() ? each.name->prefix : each.name->uri);
    };
    const auto prefix_of = [](const Binding& each) {
        return std::pair(each.prefix.empty() ? "" : each.prefix, std::string_view());
    };
    if (has_duplicates(tag.attributes, name_of) || has_duplicates(tag.bindings, prefix_of)) {
        cannot_hold(concat("the same attribute twice, as on <", tag.name->local, ">"));
    }
}

// Namespaces in XML 1.0, section 3.
void check_binding(const Binding& binding) {
    const bool is_reserved = binding.prefix == "xmlns" || binding.uri == "http://www.w3.org/2000/xmlns/" ||
                             (binding.prefix == "xml") != (binding.uri == xml_namespace);
    if (is_reserved || (binding.uri.empty() && !binding.prefix.empty()))
        cannot_hold(concat("a binding of the prefix '", binding.prefix, "' to '", binding.uri, "'"));
}

bool is_reserved_target(std::string_view target) {
    return target.size() == 3 && (target[0] | 0x20) == 'x' && (target[1] | 0x20) == 'm' && (target[2] | 0x20) == 'l';
}

}  // namespace

// Events outside start_document and end_document make a fragment, on which the rules for a document's top level
// are not enforced.
struct XmlWriter::State {
    TextBuffer out;
    Output output;
    DoctypeCheck doctype;
    std::size_t document_start = 0;
    std::size_t depth = 0;
    bool in_document = false;
    bool version_1_1 = false;
    bool has_root = false;
    bool has_doctype = false;
    bool tag_open = false;  // the last start tag lacks its '>', and may yet become "/>"

    bool at_top() const { return depth == 0 && in_document; }

    void start_node() {
        if (std::exchange(tag_open, false)) out.put('>');
    }

    void end_node() {
        if (at_top()) out.put('\n');
        if (output && (out.size() >= piece_size || (depth == 0 && !in_document))) flush();
    }

    void flush() {
        const std::string_view piece = out.view();
        out.truncate(0);
        document_start = 0;
        if (!piece.empty()) output(piece);
    }

    // Writes `before`, the name and `after`.
    void put_name(std::string_view before, const Name& name, std::string_view after) {
        char* to = out.room(before.size() + name.prefix.size() + 1 + name.local.size() + after.size());
        to += before.copy(to, before.size());
        if (!name.prefix.empty()) {
            to += name.prefix.copy(to, name.prefix.size());
            *to++ = ':';
        }
        to += name.local.copy(to, name.local.size());
        out.advance_to(to + after.copy(to, after.size()));
    }

    void put_value(std::string_view value) {
        if (put_attribute_value(out, value, version_1_1) && in_document) doctype.attribute_value(value);
        out.put('"');
    }

    void put_markup(std::string_view before, std::string_view content, std::string_view after) {
        start_node();
        out.put(before);
        put_unescaped(out, content);
        out.put(after);
        end_node();
    }
};

XmlWriter::XmlWriter() : state_(std::make_unique<State>()) {}
XmlWriter::XmlWriter(Output output) : XmlWriter() { state_->output = std::move(output); }
XmlWriter::~XmlWriter() = default;

std::string XmlWriter::take() {
    state_->document_start = 0;
    return state_->out.take();
}

void XmlWriter::start_document(const DocumentInfo& info) {
    State& state = *state_;
    if (state.in_document) state.out.truncate(state.document_start);  // the last one failed halfway
    state.document_start = state.out.size();
    state.depth = 0;
    state.in_document = true;
    state.has_root = state.has_doctype = state.tag_open = false;
    const Declaration& said = info.declaration;
    state.version_1_1 = said.present && said.version_1_1;
    state.doctype.start_document(said);
    if (!said.present) return;
    state.out.put(said.version_1_1 ? R"(<?xml version="1.1")" : R"(<?xml version="1.0")");
    state.out.put(R"( encoding="UTF-8")");
    if (said.standalone != Declaration::Standalone::unsaid) {
        state.out.put(said.standalone == Declaration::Standalone::yes ? R"( standalone="yes")" : R"( standalone="no")");
    }
    state.out.put("?>\n");
}

void XmlWriter::end_document() {
    State& state = *state_;
    if (state.depth != 0) cannot_hold("an element that never ends");
    if (state.in_document && !state.has_root) cannot_hold("a document without an element");
    if (state.in_document) state.doctype.end_document();
    state.in_document = false;
    if (state.output) state.flush();
}

void XmlWriter::start_element(const StartTag& tag) {
    State& state = *state_;
    if (state.at_top() && std::exchange(state.has_root, true)) cannot_hold("a second root element");
    if (tag.attributes.size() > 1 || tag.bindings.size() > 1) check_unique(tag);
    state.start_node();
    if (state.out.size() >= piece_size && state.output) state.flush();
    state.put_name("<", *tag.name, "");
    for (const Binding& binding : tag.bindings) {
        check_binding(binding);
        state.put_name(binding.prefix.empty() ? " xmlns" : " xmlns:", {binding.prefix}, "=\"");
        state.put_value(binding.uri);
    }
    for (const Attribute& attribute : tag.attributes) {
        const Name& name = *attribute.name;
        if ((name.prefix.empty() ? name.local : name.prefix) == "xmlns") cannot_hold("an attribute named xmlns");
        state.put_name(" ", name, "=\"");
        state.put_value(attribute.value.text);
    }
    state.tag_open = true;
    ++state.depth;
}

void XmlWriter::end_element(const Name& name) {
    State& state = *state_;
    if (state.depth == 0) cannot_hold("the end of an element that never started");
    if (std::exchange(state.tag_open, false)) {
        state.out.put("/>");
    } else {
        state.put_name("</", name, ">");
    }
    --state.depth;
    state.end_node();
}

void XmlWriter::text(std::string_view text) {
    State& state = *state_;
    if (text.empty()) return;
    if (state.at_top()) {
        if (!is_blank(text)) cannot_hold("text outside the root element");
        return;
    }
    state.start_node();
    while (text.size() > piece_size) {
        put_text(state.out, take_characters(text, piece_size), state.version_1_1);
        state.end_node();
    }
    put_text(state.out, text, state.version_1_1);
    state.end_node();
}

// No section can hold "]]>" or a carriage return, so it is cut there.
void XmlWriter::cdata(std::string_view content) {
    if (state_->at_top()) cannot_hold("a CDATA section outside the root element");
    std::size_t start = 0;
    for (std::size_t at = 0; at < content.size(); ++at) {
        if (content[at] == '\r') {
            state_->put_markup("<![CDATA[", content.substr(start, at - start), "]]>&#13;");
            start = at + 1;
        } else if (content[at] == '>' && content.substr(start, at - start).ends_with("]]")) {
            state_->put_markup("<![CDATA[", content.substr(start, at - start), "]]>");
            start = at;
        }
    }
    state_->put_markup("<![CDATA[", content.substr(start), "]]>");
}

void XmlWriter::comment(std::string_view text) {
    if (text.find("--") != std::string_view::npos || text.ends_with('-')) cannot_hold("\"--\" in a comment");
    state_->put_markup("<!--", text, "-->");
}

void XmlWriter::processing_instruction(std::string_view target, std::string_view data) {
    if (!is_ncname(target) || is_reserved_target(target)) cannot_hold(concat("the instruction target '", target, "'"));
    if (data.find("?>") != std::string_view::npos) cannot_hold("\"?>\" in a processing instruction");
    state_->put_markup(concat("<?", target, data.empty() ? "" : " "), data, "?>");
}

void XmlWriter::doctype(std::string_view text) {
    State& state = *state_;
    if (state.depth != 0 || (state.in_document && (state.has_root || std::exchange(state.has_doctype, true)))) {
        cannot_hold("a DOCTYPE after the first, or after the start of the root element");
    }
    state.doctype.doctype(text);
    state.put_markup("<!DOCTYPE ", text, ">");
}

void XmlWriter::entity_reference(std::string_view name) {
    if (state_->at_top()) cannot_hold("an entity reference outside the root element");
    if (!is_ncname(name)) cannot_hold(concat("the entity name '", name, "'"));
    if (state_->in_document) state_->doctype.reference(name);
    state_->put_markup("&", name, ";");
}

std::string to_xml(const Tree& tree, NodeId node) {
    XmlWriter writer;
    if (node == Tree::document) {
        tree.replay(writer);
    } else {
        tree.replay_node(node, writer);
    }
    return writer.take();
}

}  // namespace bimxml
