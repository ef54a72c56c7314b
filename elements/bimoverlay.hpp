// Draws boxes and labels from metadata on video.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimoverlay_info();

}  // namespace bimxml::gst
