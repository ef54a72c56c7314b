// Passes XML through and reports unusual documents.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo bimwatch_info();

}  // namespace bimxml::gst
