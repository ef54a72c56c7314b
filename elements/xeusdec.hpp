// XEUS units to XML documents or timed text.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo xeusdec_info();

}  // namespace bimxml::gst
