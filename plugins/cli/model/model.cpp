#include "commands.hpp"

namespace bimxml::cli {

void add_model_commands(CommandList& /*commands*/) {}

}  // namespace bimxml::cli
