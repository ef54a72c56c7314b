// Reading whole files.
#pragma once

#include <filesystem>
#include <string>

namespace bimxml {

// Throws Error (io) with the file's name and the system's reason.
std::string read_file(const std::filesystem::path& file);

}  // namespace bimxml
