// XML documents to XEUS units.
#pragma once

#include "base/registration.hpp"

namespace bimxml::gst {

ElementInfo xeusenc_info();

}  // namespace bimxml::gst
