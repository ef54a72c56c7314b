#include "xpst/document_reader.hpp"

#include <utility>

namespace bimxml::xpst {
namespace {

Declaration declaration_of(std::string_view spelling) {
    const bool known =
        spelling.size() == 3 && (spelling[1] == '0' || spelling[1] == '1') && spelling[2] >= '0' && spelling[2] <= '2';
    if (!known) fail_corrupt("the XML declaration is of no known kind");
    return {true, spelling[1] == '1', static_cast<Declaration::Standalone>(spelling[2] - '0')};
}

bool is_end(const Token& token) { return token.spelling == "/"; }

NodeKind leaf_kind(const Token& token) {
    switch (token.spelling.size() == 1 ? token.mark() : Mark::end) {
    case Mark::text:
        return NodeKind::text;
    case Mark::cdata:
        return NodeKind::cdata;
    case Mark::comment:
        return NodeKind::comment;
    case Mark::instruction:
        return NodeKind::instruction;
    case Mark::doctype:
        return NodeKind::doctype;
    case Mark::entity:
        return NodeKind::entity;
    default:
        fail_corrupt("an XPST token is of no known kind");
    }
}

}  // namespace

std::uint64_t DocumentReader::read(Knowledge& knowledge, Coder& coder, EventSink& sink, const Timing& timing,
                                   Spending* spending) {
    scope_.clear();
    open_.clear();
    tag_.clear();
    outline_ = {};
    double spent = coder.bits();
    const auto book = [&](double Spending::*account) {
        if (spending == nullptr) return;
        const double before = std::exchange(spent, coder.bits());
        spending->*account += spent - before;
    };

    Cursor cursor(knowledge, coder, limits_);
    Token token = cursor.markup();
    DocumentInfo info{{}, timing};
    if (token.mark() == Mark::declaration) {
        info.declaration = declaration_of(token.spelling);
        cursor.step(token);
        token = cursor.markup();
    }
    sink.start_document(info);
    for (; !is_end(token) || cursor.depth() != 0; token = cursor.markup()) {
        book(&Spending::markup);
        const std::string_view space = cursor.has_space(token) ? cursor.space(token) : "";
        book(&Spending::space);
        const std::string_view string = has_string(token.mark()) ? cursor.string(token) : "";
        book(&Spending::text);
        cursor.step(token);
        take(token, space, string, sink);
    }
    outline_.finish();
    sink.end_document();
    return cursor.size();
}

void DocumentReader::take(const Token& token, std::string_view space, std::string_view string, EventSink& sink) {
    if (token.mark() == Mark::attribute || token.mark() == Mark::binding) return take_in_tag(token, string);
    if (!tag_.empty()) send_tag(sink);
    if (!space.empty()) sink.text(space);
    if (token.mark() == Mark::element) {
        if (open_.empty()) outline_.start_root();
        if (token.spelling.size() == 1) fail_corrupt("an element has no name");
        scope_.open();
        tag_ = token.spelling.substr(1);
        tag_name_size_ = tag_.size();
        pending_.clear();
        bindings_.clear();
    } else if (is_end(token)) {
        sink.end_element(*open_.back());
        open_.pop_back();
        scope_.close();
    } else {
        take_leaf(token, string, sink);
    }
}

void DocumentReader::take_in_tag(const Token& token, std::string_view value) {
    if (tag_.empty()) fail_corrupt("an attribute stands outside a tag");
    const std::string_view name = token.spelling.substr(1);
    if (token.mark() == Mark::binding) return bindings_.push_back(scope_.bind(name, value));
    scope_.claim_attribute(name);
    tag_.append(name).append(value);
    pending_.push_back({name.size(), value.size()});
}

void DocumentReader::take_leaf(const Token& token, std::string_view string, EventSink& sink) {
    const NodeKind kind = leaf_kind(token);
    outline_.add_leaf(kind, string, open_.size());
    if (kind == NodeKind::text && string.empty()) fail_corrupt("a text is empty");
    send_leaf(sink, kind, string);
}

void DocumentReader::send_tag(EventSink& sink) {
    std::string_view rest = tag_;
    const auto next = [&rest](std::size_t size) { return std::exchange(rest, rest.substr(size)).substr(0, size); };
    open_.push_back(&scope_.resolve(next(tag_name_size_), false));
    attributes_.clear();
    for (const Pending& pending : pending_) {
        const Name& name = scope_.resolve(next(pending.name_size), true);
        attributes_.push_back({&name, {next(pending.value_size)}});
    }
    scope_.end_tag();
    sink.start_element({open_.back(), bindings_, attributes_});
    tag_.clear();
}

}  // namespace bimxml::xpst
