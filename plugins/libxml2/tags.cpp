#include "tags.hpp"

#include <algorithm>

namespace bimxml::sax {
namespace {

template <class Word>
Word load(const char* from) {
    Word word = 0;
    std::memcpy(&word, from, sizeof word);
    return word;
}

// Most values are too short for memchr to pay for its call.
[[gnu::always_inline]] inline bool has_ampersand(std::string_view text) {
    constexpr std::uint64_t ones = 0x0101010101010101;
    const char* at = text.data();
    const std::size_t size = text.size();
    if (size > 16) return std::memchr(at, '&', size) != nullptr;
    if (size < 4) return size != 0 && (at[0] == '&' || at[size / 2] == '&' || at[size - 1] == '&');
    const auto found_in = [](std::uint64_t word) {
        word ^= ones * '&';
        return (word - ones) & ~word & ones << 7;
    };
    if (size >= 8) return (found_in(load<std::uint64_t>(at)) | found_in(load<std::uint64_t>(at + size - 8))) != 0;
    return found_in(std::uint64_t{load<std::uint32_t>(at)} << 32 | load<std::uint32_t>(at + size - 4)) != 0;
}

bool is_unbound(const SaxName& name) { return name.uri == nullptr && name.prefix != nullptr; }

}  // namespace

void Tags::use(xmlParserCtxt& context, bool same_dictionary) {
    context_ = &context;
    if (!same_dictionary) names_.use(context.dict);
}

void Tags::start_document() {
    names_.start_document();
    scopes_.clear();
    depth_ = 0;
    has_doctype = odd_uris_ = false;
}

void Tags::start(const StartTag& tag, bool padded) {
    const std::size_t wanted = 2 * tag.bindings.size() + 5 * tag.attributes.size() + 2;
    if (pointers_.size() < wanted) pointers_.resize(2 * wanted);
    ++depth_;
    if (context_->sax2 == 0) return start_sax1(tag);

    const std::size_t binding_count = tag.bindings.empty() ? 0 : gather_bindings(tag, pointers_.data());
    const xmlChar** const attributes = pointers_.data() + 2 * binding_count;
    const xmlChar** to = attributes;
    bool odd = odd_uris_;
    bool copy = padded;
    for (const Attribute& attribute : tag.attributes) {
        const SaxName& name = names_.find(*attribute.name);
        const std::string_view value = attribute.value.text;
        to[0] = name.local;
        to[1] = name.prefix;
        to[2] = name.uri;
        to[3] = xml_chars(value.empty() ? "" : value.data());
        to[4] = to[3] + value.size();
        to += 5;
        odd = odd || is_unbound(name);
        copy = copy || has_ampersand(value);
    }
    if (copy && to != attributes) copy_values(tag, attributes);
    const SaxName& name = names_.find(*tag.name);
    if (odd || is_unbound(name)) {
        check_odd_names(tag);
        for (std::size_t i = 0; i < tag.attributes.size(); ++i) {
            attributes[5 * i + 2] = names_.known(*tag.attributes[i].name).uri;
        }
    }
    const auto callback = context_->sax->startElementNs;
    if (callback == nullptr || is_stopped(*context_)) return;
    callback(context_->userData, name.local, name.prefix, name.uri, static_cast<int>(binding_count),
             binding_count != 0 ? pointers_.data() : nullptr, static_cast<int>(tag.attributes.size()), 0, attributes);
}

void Tags::end(const Name& name) {
    while (!scopes_.empty() && scopes_.back().depth == depth_) scopes_.pop_back();
    --depth_;
    const SaxName& found = names_.find(name);
    const xmlSAXHandler& sax = *context_->sax;
    if (context_->sax2 != 0) {
        if (sax.endElementNs != nullptr) sax.endElementNs(context_->userData, found.local, found.prefix, found.uri);
    } else if (sax.endElement != nullptr) {
        sax.endElement(context_->userData, names_.qualified(found.prefix, found.local));
    }
}

// SAX1 knows no namespaces: names come whole, and declarations are attributes.
void Tags::start_sax1(const StartTag& tag) {
    values_.clear();
    offsets_.clear();
    const auto add = [this](const xmlChar* name, std::string_view value) {
        pointers_[2 * offsets_.size()] = name;
        offsets_.push_back(values_.size());
        append_value(value, values_);
        values_ += '\0';
    };
    for (const Binding& binding : tag.bindings) {
        const xmlChar* xmlns = context_->str_xmlns;
        add(binding.prefix.empty() ? xmlns : names_.qualified(xmlns, names_.intern(binding.prefix)), binding.uri);
    }
    for (const Attribute& attribute : tag.attributes) {
        const SaxName& name = names_.find(*attribute.name);
        add(names_.qualified(name.prefix, name.local), attribute.value.text);
    }
    for (std::size_t i = 0; i < offsets_.size(); ++i) pointers_[2 * i + 1] = xml_chars(values_.data() + offsets_[i]);
    pointers_[2 * offsets_.size()] = pointers_[2 * offsets_.size() + 1] = nullptr;
    const SaxName& name = names_.find(*tag.name);
    const auto callback = context_->sax->startElement;
    if (callback == nullptr || is_stopped(*context_)) return;
    callback(context_->userData, names_.qualified(name.prefix, name.local),
             offsets_.empty() ? nullptr : pointers_.data());
}

std::size_t Tags::gather_bindings(const StartTag& tag, const xmlChar** to) {
    std::size_t count = 0;
    for (const Binding& binding : tag.bindings) {
        const xmlChar* prefix = binding.prefix.empty() ? nullptr : names_.intern(binding.prefix);
        const xmlChar* uri = intern_uri(binding.uri);
        if ((context_->options & XML_PARSE_NSCLEAN) != 0 && is_redundant(prefix, uri)) continue;
        to[2 * count] = prefix;
        to[2 * count++ + 1] = uri;
    }
    return count;
}

bool Tags::is_redundant(const xmlChar* prefix, const xmlChar* uri) {
    const auto known =
        std::find_if(scopes_.rbegin(), scopes_.rend(), [=](auto& each) { return each.prefix == prefix; });
    if (known != scopes_.rend() && known->uri == uri) return true;
    scopes_.push_back({prefix, uri, depth_});
    return false;
}

// libxml2 takes a namespace's name from the attribute's value, escapes and all.
const xmlChar* Tags::intern_uri(std::string_view uri) {
    if (!needs_escapes(uri)) return names_.intern(uri.empty() ? "" : uri);
    odd_uris_ = true;
    std::string escaped;
    append_value(uri, escaped);
    return names_.intern(escaped);
}

void Tags::check_odd_names(const StartTag& tag) {
    const std::string element(tag.name->local);
    const auto check = [&](const Name& name, const std::string& where) {
        if (is_unbound(names_.known(name))) {
            report(context_, XML_ERR_ERROR, XML_NS_ERR_UNDEFINED_NAMESPACE,
                   std::string("Namespace prefix ").append(name.prefix) + where + " on " + element + " is not defined");
        } else if (needs_escapes(name.uri)) {
            names_.set_uri(name, intern_uri(name.uri));
        }
    };
    for (const Attribute& each : tag.attributes) check(*each.name, std::string(" for ").append(each.name->local));
    check(*tag.name, "");
}

bool Tags::needs_escapes(std::string_view value) const {
    return (context_->replaceEntities == 0 && has_ampersand(value)) ||
           (has_doctype && value.find(entity_marker) != std::string_view::npos);
}

// Unless entities are replaced, libxml2 leaves an ampersand escaped, to tell it from a reference.
void Tags::append_value(std::string_view value, std::string& out) {
    if (!needs_escapes(value)) {
        out += value;
        return;
    }
    for (std::size_t at = 0; at < value.size(); ++at) {
        if (value[at] == entity_marker && has_doctype) {
            const std::size_t end = std::min(value.find(';', at), value.size());
            out += parse_attribute_reference(*context_, value.substr(at + 1, end - at - 1));
            at = end;
        } else if (value[at] == '&' && context_->replaceEntities == 0) {
            out += "&#38;";
        } else {
            out += value[at];
        }
    }
}

// The tree builder resolves references in a value that ends in NUL, and takes one that ends in a quote as it is.
void Tags::copy_values(const StartTag& tag, const xmlChar** attributes) {
    values_.clear();
    offsets_.clear();
    for (const Attribute& attribute : tag.attributes) {
        const std::size_t start = values_.size();
        append_value(attribute.value.text, values_);
        offsets_.push_back(values_.size());
        const bool escaped = values_.size() - start != attribute.value.text.size() || has_doctype;
        values_ += escaped ? '\0' : '"';
    }
    std::size_t start = 0;
    for (const std::size_t end : offsets_) {
        attributes[3] = xml_chars(values_.data() + start);
        attributes[4] = xml_chars(values_.data() + end);
        attributes += 5;
        start = end + 1;
    }
}

}  // namespace bimxml::sax
