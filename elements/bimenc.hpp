// XML documents to BiM units.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimenc_info();

}  // namespace bimxml::gst
