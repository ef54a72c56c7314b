// Undoes the wrappings of bimpack.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimunpack_info();

}  // namespace bimxml::gst
