// Recognises stream files by their first unit.
#pragma once

#include <gst/gst.h>

namespace bimxml::gst {

bool register_typefind(GstPlugin* plugin);

}  // namespace bimxml::gst
