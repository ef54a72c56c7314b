// The commands that turn one description into the next.
#pragma once

#include "bim/iso/binder.hpp"
#include "bim/iso/command.hpp"

namespace bimxml::iso {

// Nodes are compared position by position. A changed element is replaced where that is cheaper than changing its
// parts, or where no path leads to them.
std::vector<Command> difference(const Description& before, const Description& after, Coding& coding);

}  // namespace bimxml::iso
