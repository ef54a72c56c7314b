#include "xpst/meter.hpp"

#include <unordered_map>

#include "xpst/document_check.hpp"
#include "xpst/model.hpp"

namespace bimxml {
namespace xpst {
namespace {

std::string path_text(const Tree& tree, NodeId id) {
    std::vector<NodeId> steps;
    for (; id != Tree::document; id = tree[id].parent) steps.push_back(id);
    std::string path;
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
        path.append(tree[*step].kind == NodeKind::attribute ? "/@" : "/").append(tree.name(*step).local);
    }
    return path.empty() ? "/" : path;
}

}  // namespace

Meter::Meter(const ScorerSettings& settings)
    : settings_(settings),
      knowledge_(settings_with(settings.model, settings.xpst),
                 starting_knowledge(settings.model, settings_with(settings.model, settings.xpst), settings.limits)),
      reader_(settings.limits) {}

const Tree& Meter::parse(std::string_view xml) {
    reader_.read(xml, tree_);
    return tree_;
}

std::vector<Meter::Share> Meter::measure(const Tree& document) {
    check_document(document, settings_.limits);
    if (!settings_.learn) knowledge_.reset();
    Coder coder;
    costs_.clear();
    write_document(document, knowledge_, coder, &costs_);

    std::vector<Share> shares(1);
    std::unordered_map<std::uint64_t, std::uint32_t> by_key;
    std::vector<std::uint32_t> by_node(document.id_count());
    for (const Cost& cost : costs_) {
        std::uint32_t& index = by_node[cost.node];
        if (index == 0 && cost.node != Tree::document) {
            const Node& node = document[cost.node];
            const std::uint64_t outer = hash_mix(shares[by_node[node.parent]].key, static_cast<unsigned>(node.kind));
            const std::uint64_t key = hash_mix(outer, hash_text(document.name(cost.node).local));
            index = by_key.try_emplace(key, static_cast<std::uint32_t>(shares.size())).first->second;
            if (index == shares.size()) shares.push_back({key, cost.node});
        }
        Share& share = shares[index];
        share.rank = share.bits += cost.bits;
        share.peak_bits = std::max(share.peak_bits, double{cost.bits});
    }
    return shares;
}

double Meter::glance(const Tree& document) {
    check_document(document, settings_.limits);
    if (!settings_.learn) knowledge_.reset();
    return glance_at(document, knowledge_);
}

Surprise Meter::report(const Tree& document, std::uint64_t bytes, std::vector<Share> shares) const {
    Surprise surprise{0, bytes, {}};
    for (const Share& share : shares) surprise.bits += share.bits;
    std::stable_sort(shares.begin(), shares.end(), [](const Share& a, const Share& b) {
        return a.rank != b.rank ? a.rank > b.rank : a.bits > b.bits;
    });
    shares.resize(std::min(shares.size(), settings_.max_paths));
    for (const Share& share : shares) {
        surprise.paths.push_back({path_text(document, share.example), share.bits, share.peak_bits});
    }
    return surprise;
}

}  // namespace xpst

struct Scorer::State : xpst::Meter {
    using Meter::Meter;
};

Scorer::Scorer(const ScorerSettings& settings) : state_(std::make_unique<State>(settings)) {}
Scorer::Scorer(Scorer&& other) noexcept = default;
Scorer& Scorer::operator=(Scorer&& other) noexcept = default;
Scorer::~Scorer() = default;

double Scorer::glance(const Tree& document) { return state_->glance(document); }

Surprise Scorer::score(std::string_view xml) { return score(state_->parse(xml), xml.size()); }

Surprise Scorer::score(const Tree& document, std::uint64_t bytes) {
    return state_->report(document, bytes, state_->measure(document));
}

}  // namespace bimxml
