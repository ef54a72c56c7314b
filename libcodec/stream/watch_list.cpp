#include "stream/watch_list.hpp"

#include <algorithm>

namespace bimxml {

void WatchList::add(Path path, Decoder::Watcher watcher) {
    watches_.push_back(std::make_unique<Watch>(Watch{std::move(path), std::move(watcher), {}, {}}));
}

void WatchList::notify(const Tree& document, const Timing& timing) {
    // A watcher may add watches, which take effect with the next document.
    for (std::size_t i = 0, count = watches_.size(); i < count; ++i) {
        Watch& watch = *watches_[i];
        const std::vector<NodeId> nodes = watch.path.select(document);
        const auto same = [&](NodeId now, NodeId before) { return equal(document, now, watch.copies, before); };
        if (std::equal(nodes.begin(), nodes.end(), watch.last.begin(), watch.last.end(), same)) continue;
        watch.copies.clear();
        watch.last.clear();
        for (const NodeId node : nodes) watch.last.push_back(watch.copies.copy(document, node, Tree::document));
        watch.watcher(document, nodes, timing);
    }
}

}  // namespace bimxml
