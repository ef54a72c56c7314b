// Options of encode that have no effect beside the others.
#pragma once

#include "bimxml/encoder.hpp"

namespace bimxml::cli {

// Whether a model and the settings of XPST count.
bool uses_xpst(const EncoderSettings& settings);

// `is_timed` tells whether the documents have times, and `from_stream` whether they were decoded.
void warn_of_idle_options(const EncoderSettings& settings, bool is_timed, bool from_stream);

}  // namespace bimxml::cli
