// Puts units into H.264 or H.265 frames.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimseiinject_info();

}  // namespace bimxml::gst
