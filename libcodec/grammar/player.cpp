#include "grammar/player.hpp"

#include <unordered_set>

#include "bimxml/tree.hpp"

namespace bimxml::grammar {
namespace {

constexpr std::size_t names_kept = 1 << 18;

bool is_in_tag(Token kind) { return kind == Token::tag_part || kind == Token::tag_end; }

}  // namespace

void Player::start(EventSink& sink, Extent extent, std::span<const Binding> inherited) {
    sink_ = &sink;
    extent_ = extent;
    inherited_ = inherited;
    in_document_ = extent != Extent::documents;
    outline_ = {};
    in_tag_ = done_ = false;
    unwanted_ = 0;
    budget_.refill();
    open_.clear();
    parts_.clear();
    if (names_.memory() > names_kept) names_.clear();
}

bool Player::play(Block& block, std::uint32_t first) {
    known_.assign(block.name_count(), nullptr);
    if (extent_ == Extent::documents) documents_ = block.documents();
    for (std::uint32_t token = first; token < block.size() && !done_; ++token) {
        if (unwanted_ != 0) {
            token = pass_over(block, token);
        } else {
            play_token(block, token);
        }
    }
    if (extent_ == Extent::documents && !documents_->empty()) fail_order();
    return done_;
}

// Returns the last token that it dealt with.
std::uint32_t Player::pass_over(const Block& block, std::uint32_t token) {
    if (block.end(token) == Block::unclosed) {
        ++unwanted_;
        return token;
    }
    if (block.shape(token).kind == Token::close && --unwanted_ == 0) close();
    return block.end(token);
}

void Player::play_token(Block& block, std::uint32_t token) {
    const Shape& shape = block.shape(token);
    const Token kind = shape.kind;
    if (in_document_ == (kind == Token::document) || (kind != Token::value_part && in_tag_ != is_in_tag(kind)))
        fail_order();
    budget_.spend(shape.lead.size() + 1);
    if (!shape.lead.empty() && !open_.empty() && !in_tag_) sink_->text(shape.lead);
    if (starts_element(kind)) open_tag(shape);
    if (has_lists(kind)) add_to_tag(block, token);
    switch (kind) {
    case Token::document:
        return start_document();
    case Token::close:
        return close();
    case Token::long_tag:
    case Token::tag_part:
        return;
    case Token::open:
    case Token::tag_end:
        unwanted_ = send_tag() ? 0 : 1;
        return;
    case Token::empty:
    case Token::leaf:
        if (send_tag() && kind == Token::leaf) send_string(Token::text, block.text().get(block.texts_before(token)));
        return done_ ? void() : close();
    default:
        return send_string(kind, takes_text(kind) ? block.text().get(block.texts_before(token))
                                                  : block.values().get(block.values_before(token)));
    }
}

void Player::start_document() {
    if (!documents_) fail_order();
    if (names_.memory() > names_kept) {
        names_.clear();
        std::fill(known_.begin(), known_.end(), nullptr);
    }
    in_document_ = true;
    outline_ = {};
    budget_.refill();
    sink_->start_document(documents_->next());
}

void Player::close() {
    if (!parts_.empty()) fail_order();
    if (open_.empty()) {
        outline_.finish();
        in_document_ = false;
        return sink_->end_document();
    }
    const Name& name = *open_.back();
    open_.pop_back();
    done_ = open_.empty() && extent_ != Extent::documents;
    sink_->end_element(name);
}

void Player::open_tag(const Shape& shape) {
    if (!parts_.empty()) fail_order();
    if (open_.empty()) outline_.start_root();
    if (open_.size() >= budget_.limits().max_depth) fail_depth(budget_.limits());
    open_.push_back(&own(*shape.name));
    in_tag_ = true;
    tag_strings_.clear();
    bindings_.clear();
    attributes_.clear();
}

// Strings are copied, since a long tag outlives its blocks.
void Player::add_to_tag(Block& block, std::uint32_t token) {
    const Shape& shape = block.shape(token);
    for (const Binding& binding : shape.bindings) {
        budget_.spend(binding.prefix.size() + binding.uri.size() + 9);
        bindings_.push_back({tag_strings_.keep(binding.prefix), tag_strings_.keep(binding.uri)});
    }
    std::uint32_t piece = block.values_before(token);
    for (const Name* name : shape.attributes) {
        std::string_view value = block.values().get(piece++);
        budget_.spend(value.size() + 4);
        if (!parts_.empty()) value = parts_.append(value);
        attributes_.push_back({&own(*name), {tag_strings_.keep(value)}});
        parts_.clear();
    }
}

// Returns whether the content is wanted.
bool Player::send_tag() {
    if (open_.size() == 1 && !inherited_.empty()) {
        std::unordered_set<std::string_view> declared;
        for (const Binding& binding : bindings_) declared.insert(binding.prefix);
        for (const Binding& binding : inherited_) {
            if (!declared.contains(binding.prefix)) bindings_.push_back(binding);
        }
    }
    in_tag_ = false;
    done_ = extent_ == Extent::start_tag;
    sink_->start_element({open_.back(), bindings_, attributes_});
    return !done_ && sink_->wants_content();
}

void Player::send_string(Token kind, std::string_view piece) {
    budget_.spend(piece.size());
    if (kind == Token::text_part || kind == Token::value_part) {
        parts_ += piece;
        return;
    }
    if (!parts_.empty()) piece = parts_.append(piece);
    constexpr std::array<NodeKind, 6> kinds{NodeKind::text,        NodeKind::cdata,   NodeKind::comment,
                                            NodeKind::instruction, NodeKind::doctype, NodeKind::entity};
    const NodeKind leaf = kinds[static_cast<std::size_t>(kind) - static_cast<std::size_t>(Token::text)];
    outline_.add_leaf(leaf, piece, open_.size());
    send_leaf(*sink_, leaf, piece);
    parts_.clear();
}

// A name that lasts until the end of the document.
const Name& Player::own(const Name& name) {
    budget_.spend(name.local.size() + name.prefix.size());
    const Name*& known = known_[name.id];
    if (known == nullptr) {
        const std::uint32_t count = names_.size();
        known = &names_.intern(name.uri, name.prefix, name.local);
        // Many names can share one long URI in a block, and each may get a copy here.
        if (names_.size() != count && names_.memory() > budget_.limits().max_document_size + 4 * names_kept)
            fail_document_size(budget_.limits());
    }
    return *known;
}

}  // namespace bimxml::grammar
