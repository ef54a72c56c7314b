#include "bridge.hpp"

#include <algorithm>
#include <utility>

namespace bimxml::sax {
namespace {

// Lengths are ints.
constexpr std::size_t largest_piece = 1 << 30;

// Whether the DTD may add attributes to elements, or change their values.
bool changes_attributes(const xmlParserCtxt& context, std::string_view doctype) {
    const auto has = [doctype](std::string_view part) { return doctype.find(part) != std::string_view::npos; };
    return has("ATTLIST") || context.loadsubset != 0 || context.validate != 0 ||
           (context.replaceEntities != 0 && has("%"));
}

}  // namespace

void Bridge::use(xmlParserCtxt& context, CallState& state, const ThreadSettings& settings, Use how) {
    context_ = &context;
    state_ = &state;
    settings_ = settings;
    how_ = how;
    had_document_ = in_document_ = false;
    if (!how.same_dictionary) ++dictionary_;
    tags_.use(context, how.same_dictionary);
}

void Bridge::abandon() {
    const bool halted = context_->instate == XML_PARSER_EOF;
    if (!std::exchange(in_document_, false) || (halted && (how_.pushed || !had_root_))) return;
    if (const auto callback = context_->sax->endDocument) callback(context_->userData);
    finish_document(*context_, tags_.has_doctype);
}

void Bridge::start_document(const DocumentInfo& info) {
    xmlParserCtxt& context = *context_;
    if (is_stopped(context)) throw Stopped{};
    prepare_document(context, info.declaration);
    state_->timing = info.timing;
    state_->skipped_depth.reset();
    plain_ = how_.hidden && settings_.on_value == nullptr;
    had_document_ = in_document_ = true;
    had_root_ = direct_ = false;
    depth_ = 0;
    max_depth_ = how_.pushed ? SIZE_MAX : depth_allowed(context);
    as_text_.reset();
    held_text_.clear();
    tags_.start_document();
    blanks_.start_document();
    if (const auto callback = context.sax->setDocumentLocator) callback(context.userData, default_locator());
    if (const auto callback = context.sax->startDocument; callback && !is_stopped(context)) callback(context.userData);
    sorts_blanks_ = context.myDoc != nullptr && context.sax->ignorableWhitespace != context.sax->characters;
    if (info.declaration.present) after_markup();
}

void Bridge::end_document() {
    if (as_text_) {
        as_text_->end_document();
        had_root_ = true;
        parse_from_doctype(*context_, as_text_->take(), copy_of(*context_->sax));
        as_text_.reset();
    }
    if (is_stopped(*context_)) throw Stopped{};
    abandon();
}

const DirectCalls* Bridge::direct_calls() {
    if (!plain_ || context_->sax2 == 0) return nullptr;
    had_root_ = direct_ = true;
    DirectCalls& calls = state_->direct;
    calls.user = context_->userData;
    calls.dictionary = dictionary_;
    calls.max_depth = max_depth_;
    state_->follow(*context_->sax);
    return &calls;
}

void Bridge::start_element(const StartTag& tag) {
    had_root_ = true;
    if (direct_) return tags_.start(tag, false);
    if (plain_) {
        if (++depth_ > max_depth_) refuse_depth();
        return tags_.start(tag, false);
    }
    if (as_text_) return as_text_->start_element(tag);
    before_markup();
    if (++depth_ > max_depth_) refuse_depth();
    if (sorts_blanks_) blanks_.start_element(tag);
    element_ = tag.name;
    if (settings_.on_value != nullptr) return start_element_with_values(tag);
    tags_.start(tag, true);
}

void Bridge::start_element_with_values(const StartTag& tag) {
    if (values_.size() <= tag.attributes.size()) values_.resize(tag.attributes.size() + 1);
    std::size_t count = 0;
    untyped_.clear();
    for (const Attribute& attribute : tag.attributes) {
        const bool converted = values_[count].convert(attribute.value);
        if (converted) values_[count++].owner = attribute.name;
        if (!converted || !settings_.values_only) untyped_.push_back(attribute);
    }
    tags_.start({tag.name, tag.bindings, untyped_}, true);
    for (std::size_t i = 0; i < count && !is_stopped(*context_) && state_->skipped_depth.value_or(0) == 0; ++i) {
        values_[i].send(*context_, settings_.on_value, tags_.name(*values_[i].owner), true);
    }
}

void Bridge::end_element(const Name& name) {
    if (direct_) return tags_.end(name);
    if (plain_) {
        --depth_;
        return tags_.end(name);
    }
    if (as_text_) return as_text_->end_element(name);
    before_markup(true);
    if (sorts_blanks_) blanks_.end_element();
    --depth_;
    tags_.end(name);
    after_markup();
}

void Bridge::text(std::string_view text) {
    if (text.empty()) return;
    if (plain_ && text.size() <= largest_piece) {
        const auto callback = context_->sax->characters;
        if (callback != nullptr) callback(context_->userData, xml_chars(text.data()), static_cast<int>(text.size()));
    } else if (as_text_) {
        as_text_->text(text);
    } else if (sorts_blanks_) {
        held_text_ += text;
    } else {
        send_text(context_->sax->characters, text);
    }
}

void Bridge::value(const Value& value) {
    if (settings_.on_value != nullptr && !state_->skipped_depth && !values_.empty() && values_[0].convert(value)) {
        before_markup();
        values_[0].send(*context_, settings_.on_value, tags_.name(*element_), false);
        if (settings_.values_only) return;
    }
    text(value.text);
}

void Bridge::cdata(std::string_view content) {
    if (as_text_) return as_text_->cdata(content);
    before_markup();
    const xmlSAXHandler& sax = *context_->sax;
    send_text(sax.cdataBlock != nullptr ? sax.cdataBlock : sax.characters, content);
}

void Bridge::comment(std::string_view text) {
    if (as_text_) return as_text_->comment(text);
    before_markup();
    count_lines(text);
    if (const auto callback = context_->sax->comment)
        callback(context_->userData, xml_chars(padded_.assign(text).c_str()));
    after_markup();
}

void Bridge::processing_instruction(std::string_view target, std::string_view data) {
    if (as_text_) return as_text_->processing_instruction(target, data);
    before_markup();
    count_lines(data);
    if (const auto callback = context_->sax->processingInstruction) {
        callback(context_->userData, tags_.name_text(target),
                 data.empty() ? nullptr : xml_chars(padded_.assign(data).c_str()));
    }
    after_markup();
}

// libxml2 reads the DOCTYPE itself, so that every declaration gets its callback.
void Bridge::doctype(std::string_view text) {
    if (had_root_ || tags_.has_doctype) throw Error(ErrorCode::corrupt, "corrupt unit: a DOCTYPE is out of place");
    before_markup();
    plain_ = false;
    tags_.has_doctype = true;
    if (settings_.on_value == nullptr && changes_attributes(*context_, text)) {
        as_text_ = std::make_unique<XmlWriter>();
        as_text_->start_document({});
        return as_text_->doctype(text);
    }
    // It also wants a root element, of which the handler hears nothing.
    xmlSAXHandler sax = copy_of(*context_->sax);
    const auto ignore = [](void*, auto...) {};
    sax.startElement = ignore;
    sax.endElement = ignore;
    sax.startElementNs = context_->sax2 != 0 ? static_cast<startElementNsSAX2Func>(ignore) : nullptr;
    sax.endElementNs = nullptr;
    parse_from_doctype(*context_, std::string("<!DOCTYPE ").append(text).append(">\n<_/>"), sax);
}

void Bridge::entity_reference(std::string_view name) {
    if (as_text_) return as_text_->entity_reference(name);
    plain_ = false;
    if (!held_text_.empty()) send_text(context_->sax->characters, std::exchange(held_text_, {}));
    before_markup();
    parse_reference(*context_, name);
    if (direct_ && is_stopped(*context_)) throw Stopped{};
}

void Bridge::refuse_depth() {
    report(context_, XML_ERR_FATAL, XML_ERR_INTERNAL_ERROR,
           "Excessive depth in document: " + std::to_string(max_depth_ - 1) + " use XML_PARSE_HUGE option");
    context_->disableSAX = 1;
    throw Stopped{};
}

void Bridge::before_markup(bool is_end_tag) {
    if (!held_text_.empty()) {
        const bool ignorable = blanks_.is_ignorable(*context_, held_text_, is_end_tag);
        send_text(ignorable ? context_->sax->ignorableWhitespace : context_->sax->characters, held_text_);
        held_text_.clear();
    }
    if (is_stopped(*context_)) throw Stopped{};
}

// Lines are those of the decoded text, where each node of the top level ends one.
void Bridge::after_markup() {
    if (depth_ == 0) ++context_->input->line;
}

// The tree builder looks two bytes past the text, and shares indentation that a tag follows.
void Bridge::send_text(charactersSAXFunc callback, std::string_view text) {
    do {
        if (is_stopped(*context_)) throw Stopped{};
        std::size_t size = std::min(text.size(), largest_piece);
        while (size < text.size() && size > largest_piece - 4 && (text[size] & 0xC0) == 0x80) --size;
        count_lines(text.substr(0, size));
        if (callback != nullptr) {
            if (padded_.size() < size + 2) padded_.resize(size + 64);
            std::memcpy(padded_.data() + text.copy(padded_.data(), size), "</", 2);
            callback(context_->userData, xml_chars(padded_.data()), static_cast<int>(size));
        }
        text.remove_prefix(size);
    } while (!text.empty());
}

// Nobody can ask a hidden context for its line.
void Bridge::count_lines(std::string_view text) {
    if (plain_) return;
    int& line = context_->input->line;
    const auto more = static_cast<unsigned>(std::count(text.begin(), text.end(), '\n'));
    line = static_cast<int>((static_cast<unsigned>(line) + more) & 0x3FFFFFFF);
}

}  // namespace bimxml::sax
