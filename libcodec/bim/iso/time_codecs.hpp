// The codecs of MPEG-7's basicTimePointType and basicDurationType.
#pragma once

#include "bim/iso/number_codecs.hpp"

namespace bimxml::iso {

inline constexpr std::string_view mpeg7_namespace = "urn:mpeg:mpeg7:schema:2001";

Written put_time_point(BitWriter& out, std::string_view text);
std::string get_time_point(BitReader& in);

Written put_time_span(BitWriter& out, std::string_view text);
std::string get_time_span(BitReader& in);

}  // namespace bimxml::iso
