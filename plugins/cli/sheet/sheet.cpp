#include "commands.hpp"

namespace bimxml::cli {

void add_sheet_command(CommandList& /*commands*/) {}

}  // namespace bimxml::cli
