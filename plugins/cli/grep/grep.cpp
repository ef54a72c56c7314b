#include "commands.hpp"

namespace bimxml::cli {

void add_grep_command(CommandList& /*commands*/) {}

}  // namespace bimxml::cli
