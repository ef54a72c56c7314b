#include "bim/fragment_filter.hpp"

#include "xml/prune.hpp"

namespace bimxml::bim {

FragmentFilter::FragmentFilter(const EncoderSettings& settings, TextModelFactory text_model)
    : input_(settings.schema, settings.limits, bind_text_model(text_model, settings.model, {}, settings.limits), true),
      output_(settings.schema, settings.limits, bind_text_model(text_model, settings.model, {}, settings.limits), true),
      writer_(settings, text_model, [this](NodeId kept) { return updates_of(kept); }) {}

// Every node gets a serial number in place of its line, by which the output's versions are compared.
bool FragmentFilter::read(const DecodeRequest& request, const NameMatcher& matcher, bool invert) {
    if (!matcher.exact() || (request.key && is_whole_document(request.payload))) return false;
    input_.apply(request.payload, request.key);
    Tree& tree = input_.tree();
    if (request.key) serial_ = 0;
    if (input_.was_hindered() || tree.id_count() > ~serial_ || !select(matcher)) return false;
    for (NodeId node = 1; node < tree.id_count(); ++node) {
        if (tree[node].line == 0) tree.set_line(node, ++serial_);
    }
    has_content_ = prune(tree, selected_, invert, kept_);
    updates_.assign(input_.fragment_updates().begin(), input_.fragment_updates().end());
    for (FragmentUpdate& update : updates_) update.node = tree[update.node].line;
    const auto earlier = [](const FragmentUpdate& a, const FragmentUpdate& b) { return a.node < b.node; };
    if (!std::is_sorted(updates_.begin(), updates_.end(), earlier))
        std::stable_sort(updates_.begin(), updates_.end(), earlier);
    return true;
}

// False if a match could hide inside a fragment.
bool FragmentFilter::select(const NameMatcher& matcher) {
    struct Level {
        NodeId next = no_node;
        NameMatcher::State state = 0;
        std::uint32_t last_name = 0;
        NameMatcher::State last_state = 0;
    };
    const Tree& tree = input_.tree();
    const SealedNames& names = input_.sealed_names();
    const bool sealed =
        !matcher.last_local().empty() && std::count(names.begin(), names.end(), name_hash(matcher.last_local())) != 0;
    selected_.clear();
    std::vector<Level> levels{{tree[Tree::document].first_child, matcher.start()}};
    while (!levels.empty()) {
        Level& level = levels.back();
        const NodeId node = level.next;
        if (node == no_node) {
            levels.pop_back();
            continue;
        }
        level.next = tree[node].next;
        if (tree[node].kind != NodeKind::element) continue;
        if (tree[node].name != level.last_name)
            level.last_state = matcher.step(level.state, tree.name(node).uri, tree.name(node).local);
        level.last_name = tree[node].name;
        const NameMatcher::State state = level.last_state;
        if (matcher.selects(state)) {
            selected_.push_back(node);
        } else if (matcher.alive(state) && !tree[node].fragment) {
            levels.push_back({tree[node].first_child, state});
        } else if (matcher.alive(state) && !sealed) {
            return false;
        }
    }
    return true;
}

std::span<const FragmentUpdate> FragmentFilter::updates_of(NodeId kept) const {
    const std::uint32_t serial = kept_[kept].line;
    const auto first = std::partition_point(updates_.begin(), updates_.end(),
                                            [&](const FragmentUpdate& each) { return each.node < serial; });
    return {first,
            std::find_if(first, updates_.end(), [&](const FragmentUpdate& each) { return each.node != serial; })};
}

std::optional<Payload> FragmentFilter::write(bool key) {
    const SealedNames& sealed = input_.sealed_names();
    Payload payload;
    payload.key = key || !difference_.find(output_.tree(), kept_, Difference::Identity::by_line);
    if (payload.key) {
        payload.bytes = writer_.write_key(kept_, &sealed);
    } else {
        payload.bytes = writer_.write_delta(output_.tree(), kept_, difference_,
                                            sealed == output_.sealed_names() ? nullptr : &sealed);
    }
    return mirror(payload) ? std::optional(std::move(payload)) : std::nullopt;
}

// Applies the output and numbers its nodes. It fails if a fragment had to be sent whole whose payload has gone by.
bool FragmentFilter::mirror(const Payload& payload) {
    try {
        output_.apply(payload.bytes, payload.key);
    } catch (const Error&) {
        return false;
    }
    Tree& tree = output_.tree();
    NodeId twin = Tree::document;
    for (NodeId at = Tree::document; at != no_node;
         at = kept_.following(at, Tree::document), twin = tree.following(twin, Tree::document)) {
        if (twin == no_node || tree[twin].kind != kept_[at].kind || tree[twin].fragment != kept_[at].fragment)
            return false;
        tree.set_line(twin, kept_[at].line);
    }
    return twin == no_node;
}

}  // namespace bimxml::bim
