// The settings at the head of a code. The defaults cost a small fraction of a bit.
#pragma once

#include "bimxml/xpst.hpp"
#include "xpst/coder.hpp"

namespace bimxml::xpst {

// `settings` as a stream records them. Throws Error (usage) if one is out of range.
XpstSettings checked(XpstSettings settings);

// Throws Error (limit) unless `limits` allow the memory.
void check_memory(const XpstSettings& settings, const Limits& limits);

void write_settings(Coder& coder, const XpstSettings& settings);
// Throws Error (corrupt or unsupported).
XpstSettings read_settings(Coder& coder);

}  // namespace bimxml::xpst
