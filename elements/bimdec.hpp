// BiM units to XML documents or timed text.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimdec_info();

}  // namespace bimxml::gst
