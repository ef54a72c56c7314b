// Cuts a stream file into timed units, and seeks in it.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimparse_info();

}  // namespace bimxml::gst
