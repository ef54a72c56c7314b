// Writing commands as the fragment update units of one access unit.
#pragma once

#include "bim/iso/binder.hpp"
#include "bim/iso/command.hpp"

namespace bimxml::iso {

// The first path is absolute, and so is that of each fragment. The others are relative where that is shorter, and a
// run of commands for neighbouring siblings shares one path.
Bytes write_commands(const std::vector<Command>& commands, bool casts, Coding& coding);

}  // namespace bimxml::iso
