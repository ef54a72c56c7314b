// Cuts a stream of units down to what a PATH selects.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimfilter_info();

}  // namespace bimxml::gst
