#include "stream/search/archive_search.hpp"

#include <unordered_set>
#include <utility>

namespace bimxml::search {
namespace {

using grammar::Block;
using grammar::BlockPlace;
using grammar::fail_order;
using grammar::Shape;
using grammar::Token;
using Extent = grammar::Player::Extent;

constexpr std::uint32_t none = 0xFFFFFFFF;

}  // namespace

ArchiveSearch::ArchiveSearch(const SearchSettings& settings, const grammar::Keywords& keywords, Findings& findings)
    : limits_(settings.decoder.limits), keywords_(keywords), findings_(findings), matcher_(keywords), player_(limits_) {
    if (settings.path) {
        walker_.emplace(*settings.path);
        pruner_.emplace(settings.path->program());
        if (settings.path->selects_attributes()) attribute_step_ = &settings.path->program().steps.back();
    }
    tests_blanks_ = attribute_step_ == nullptr && keywords.match_blanks();
}

void ArchiveSearch::search(grammar::PayloadReader& payload, BlockPlace first) {
    payload_ = &payload;
    other_.place.reset();
    matcher_.reset();
    in_document_ = part_has_hit_ = false;
    open_.clear();
    bindings_.clear();
    std::uint64_t expansion = 0;
    for (BlockPlace place = first; payload.has(place) && !findings_.stopped(); place = current_.next) {
        load(current_, place);
        current_.block.count_expansion(expansion, limits_);
        search_block();
    }
    if (in_document_ && !findings_.stopped()) fail_corrupt("a unit ends within a document");
}

void ArchiveSearch::load(LoadedBlock& loaded, BlockPlace place) {
    loaded.place.reset();
    loaded.next = place;
    loaded.block.open(payload_->read(loaded.next, loaded.buffer));
    loaded.place = place;
}

void ArchiveSearch::search_block() {
    Block& block = current_.block;
    matcher_.scan((attribute_step_ != nullptr ? block.values() : block.text()).section(), hits_);
    grammar::DocumentReader documents = block.documents();
    if (hits_.empty() && !tests_blanks_ && !in_document_ && !payload_->has(current_.next)) {
        while (!documents.empty()) findings_.start_document(documents.next().timing);
        return;
    }
    hits_.push_back(none);
    next_hit_ = 0;
    block.read_structure(limits_);
    if (!in_document_) findings_.trim_names();
    name_ids_.assign(block.name_count(), none);
    for (std::uint32_t token = 0; token < block.size() && !findings_.stopped();) token = visit(token, documents) + 1;
}

// This and the next two return the last token that they dealt with.
inline std::uint32_t ArchiveSearch::visit(std::uint32_t token, grammar::DocumentReader& documents) {
    const Shape& shape = current_.block.shape(token);
    if (in_document_ == (shape.kind == Token::document)) fail_order();
    if (tests_blanks_ && !shape.lead.empty() && keywords_.occur_in(shape.lead)) findings_.match_text(*this);
    if (starts_element(shape.kind)) return visit_element(token);
    if (shape.kind == Token::document) return visit_document(token, documents.next().timing);
    if (shape.kind == Token::close) {
        leave();
    } else if (shape.kind == Token::tag_part || shape.kind == Token::tag_end) {
        if (open_.empty()) fail_order();
        shape.kind == Token::tag_part ? add_to_tag(token) : match_attributes();
    } else if (attribute_step_ != nullptr) {
        part_has_hit_ = shape.kind == Token::value_part && (part_has_hit_ || has_hit(token, token));
    } else if (has_hit(token, token)) {
        findings_.match_text(*this);
    }
    return token;
}

std::uint32_t ArchiveSearch::visit_document(std::uint32_t token, const Timing& timing) {
    findings_.start_document(timing);
    const std::uint32_t end = current_.block.end(token);
    if (end != Block::unclosed && !tests_blanks_ && !has_hit(token, end)) return end;
    in_document_ = true;
    bindings_budget_.refill();
    if (walker_) walker_->reset();
    return token;
}

inline std::uint32_t ArchiveSearch::visit_element(std::uint32_t token) {
    const std::uint32_t end = current_.block.end(token);
    const bool is_plain = end != Block::unclosed && !tests_blanks_;
    if (!is_plain || has_hit(token, end)) {
        if (!is_plain || !walker_ || walker_->alive()) {
            enter(token);
            return token;
        }
        if (attribute_step_ == nullptr) findings_.match_text(*this);
    }
    const Name& name = *current_.block.shape(token).name;
    if (findings_.reports()) findings_.pass(name_id(name));
    if (walker_ && walker_->counts(name)) {
        enter_path(token);
        walker_->leave();
    }
    return end;
}

// Also leaves an element that is one token.
void ArchiveSearch::enter(std::uint32_t token) {
    const Shape& shape = current_.block.shape(token);
    if (open_.size() >= limits_.max_depth) fail_depth(limits_);
    if (walker_) enter_path(token);
    const bool is_selected = walker_ && attribute_step_ == nullptr && walker_->at_goal();
    findings_.enter(findings_.reports() ? name_id(*shape.name) : 0, is_selected);
    open_.push_back({*current_.place, token, bindings_.size()});
    attribute_count_ = 0;
    attribute_hits_.clear();
    if (shape.kind == Token::long_tag) return;
    add_to_tag(token);
    if (attribute_step_ != nullptr) {
        match_attributes();
    } else if (has_hit(token, token)) {
        findings_.match_text(*this);
    }
    if (shape.kind != Token::open) leave();
}

void ArchiveSearch::enter_path(std::uint32_t token) {
    const Name& name = *current_.block.shape(token).name;
    const PathNeed need = walker_->need(name);
    PredicateTester tester(pruner_->tree());
    if (need == PathNeed::name) return walker_->enter(name, tester, no_node);
    const Extent extent = need == PathNeed::content ? Extent::element : Extent::start_tag;
    walker_->enter(name, tester, build({*current_.place, token}, extent).root());
}

void ArchiveSearch::leave() {
    in_document_ = !open_.empty();
    if (open_.empty()) return;
    bindings_.resize(open_.back().first_binding);
    open_.pop_back();
    findings_.leave();
    if (walker_) walker_->leave();
}

void ArchiveSearch::add_to_tag(std::uint32_t token) {
    const Shape& shape = current_.block.shape(token);
    if (attribute_step_ != nullptr) {
        std::uint32_t piece = current_.block.values_before(token);
        for (const Name* name : shape.attributes) {
            const bool is_hit = std::exchange(part_has_hit_, false) || has_hit_among(piece, piece + 1);
            if (is_hit && attribute_step_->name.matches(name->uri, name->local))
                attribute_hits_.push_back(attribute_count_);
            ++piece;
            if (++attribute_count_ > limits_.max_document_size / 5) fail_document_size(limits_);
        }
    } else if (findings_.reports()) {
        for (const Binding& binding : shape.bindings) {
            bindings_budget_.spend(binding.prefix.size() + binding.uri.size() + 9);
            bindings_.push_back({std::string(binding.prefix), std::string(binding.uri)});
        }
    }
}

void ArchiveSearch::match_attributes() {
    if (attribute_hits_.empty() || !walker_->at_goal()) return;
    if (!findings_.reports() && attribute_step_->predicates.empty()) {
        for (; !attribute_hits_.empty(); attribute_hits_.pop_back()) findings_.match_attribute({}, {});
        return;
    }
    const Tree& tree = build(open_.back(), Extent::start_tag);
    PredicateTester tester(tree);
    std::vector<NodeId> selected;
    walker_->collect(tester, tree.root(), selected);
    // A new tree numbers the attributes one after another.
    const NodeId first = tree[tree.root()].first_attribute;
    for (const NodeId id : selected) {
        if (std::binary_search(attribute_hits_.begin(), attribute_hits_.end(), id - first))
            findings_.match_attribute(tree.name(id).local, tree.value(id));
    }
    attribute_hits_.clear();
}

inline bool ArchiveSearch::has_hit(std::uint32_t first_token, std::uint32_t last_token) {
    const Block& block = current_.block;
    return attribute_step_ != nullptr
               ? has_hit_among(block.values_before(first_token), block.values_before(last_token + 1))
               : has_hit_among(block.texts_before(first_token), block.texts_before(last_token + 1));
}

// No call may start before the last one did.
inline bool ArchiveSearch::has_hit_among(std::uint32_t first_piece, std::uint32_t end_piece) {
    while (hits_[next_hit_] < first_piece) ++next_hit_;
    return hits_[next_hit_] < end_piece;
}

std::uint32_t ArchiveSearch::name_id(const Name& name) {
    std::uint32_t& id = name_ids_[name.id];
    if (id == none) id = findings_.name_id(name.local);
    return id;
}

const Tree& ArchiveSearch::build(const OpenElement& element, Extent extent) {
    pruner_->clear();
    player_.start(*pruner_, extent);
    play_from(element);
    return pruner_->tree();
}

void ArchiveSearch::replay(std::size_t depth, EventSink& sink) {
    std::vector<Binding> inherited;
    std::unordered_set<std::string_view> seen;
    for (std::size_t above = depth; above > 0; --above) {
        for (std::size_t i = open_[above - 1].first_binding; i < open_[above].first_binding; ++i) {
            const KeptBinding& binding = bindings_[i];
            if (seen.insert(binding.prefix).second && !binding.uri.empty())
                inherited.push_back({binding.prefix, binding.uri});
        }
    }
    player_.start(sink, Extent::element, inherited);
    play_from(open_[depth]);
}

void ArchiveSearch::play_from(const OpenElement& element) {
    std::uint32_t token = element.token;
    for (BlockPlace place = element.place; payload_->has(place); token = 0) {
        LoadedBlock& loaded = place == current_.place ? current_ : other_;
        if (loaded.place != place) {
            load(loaded, place);
            loaded.place.reset();
            loaded.block.read_structure(limits_);
            loaded.place = place;
        }
        if (token >= loaded.block.size() || (place == element.place && !starts_element(loaded.block.shape(token).kind)))
            fail_order();
        if (player_.play(loaded.block, token)) return;
        place = loaded.next;
    }
    fail_corrupt("a unit ends within a document");
}

}  // namespace bimxml::search
