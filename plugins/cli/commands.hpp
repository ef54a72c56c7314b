// The subcommands of bimxml.
#pragma once

#include "command.hpp"

namespace bimxml::cli {

void add_compile_command(CommandList& commands);
void add_encode_command(CommandList& commands);
void add_decode_command(CommandList& commands);
void add_filter_command(CommandList& commands);
void add_info_command(CommandList& commands);
void add_sheet_command(CommandList& commands);
void add_model_commands(CommandList& commands);  // train, surprise, classify
void add_grep_command(CommandList& commands);

}  // namespace bimxml::cli
