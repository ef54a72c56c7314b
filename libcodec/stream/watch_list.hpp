// Telling watchers when what their path selects has changed.
#pragma once

#include "bimxml/decoder.hpp"

namespace bimxml {

class WatchList {
public:
    void add(Path path, Decoder::Watcher watcher);
    void notify(const Tree& document, const Timing& timing);

private:
    struct Watch {
        Path path;
        Decoder::Watcher watcher;
        Tree copies;               // what the path selected last
        std::vector<NodeId> last;  // in `copies`
    };

    std::vector<std::unique_ptr<Watch>> watches_;
};

}  // namespace bimxml
