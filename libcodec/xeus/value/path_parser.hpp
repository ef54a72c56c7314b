// From the text of path data, or of a list of points, to segments and steps.
#pragma once

#include "xeus/value/path_matcher.hpp"
#include "xeus/value/scanner.hpp"

namespace bimxml::xeus {

// Scans all of the text, and lists the command of each segment. False if it is no path.
bool scan_path(Scanner& scanner, bool has_letters, std::vector<std::uint8_t>& commands);

// How many digits after the point the steps of each axis keep. `usual` stays unless others save bits.
std::array<unsigned, 2> choose_scales(std::span<const Token> tokens, std::span<const std::uint8_t> commands,
                                      std::array<unsigned, 2> usual);

void append_steps(std::span<const Token> tokens, std::span<const std::uint8_t> commands, std::array<unsigned, 2> scales,
                  PathHistory& history);

}  // namespace bimxml::xeus
