// Wraps units for a muxer or an RTP payloader.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimpack_info();

}  // namespace bimxml::gst
