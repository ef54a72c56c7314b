// Takes units out of H.264 or H.265 frames.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimseiextract_info();

}  // namespace bimxml::gst
