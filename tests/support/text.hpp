// Small makers of text and bytes.
#pragma once

#include <string>
#include <vector>

#include "bimxml/base.hpp"

namespace bimxml::test {

std::string repeated(std::string_view text, std::size_t count);
std::string joined(const std::vector<std::string>& parts);
std::string gzipped(std::string_view text, int level = 6);
inline Bytes bytes_of(std::string_view text) { return {text.begin(), text.end()}; }

// The same bytes, with the last four made the CRC-32 of the others.
Bytes with_right_checksum(ByteView bytes);

// The documents of a text that holds several.
std::vector<std::string> documents_of(std::string_view text);

}  // namespace bimxml::test
