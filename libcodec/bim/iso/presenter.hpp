// From a description to events.
#pragma once

#include "bim/iso/reading.hpp"

namespace bimxml::iso {

// Plays the description, which must have a root. Deferred nodes are left out. The root declares every namespace.
void present(Reading& reading, const Timing& timing, EventSink& sink);

}  // namespace bimxml::iso
