#include "bits/file.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "bimxml/error.hpp"

namespace bimxml {

std::string read_file(const std::filesystem::path& file) {
    const auto error = [&file] {
        return Error(ErrorCode::io, "cannot read: " + std::generic_category().message(errno), {file.string(), 0, {}});
    };
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> in(std::fopen(file.c_str(), "rbe"), &std::fclose);
    if (!in) throw error();
    std::string content;
    std::error_code unknown;
    const std::uintmax_t size = std::filesystem::file_size(file, unknown);
    if (!unknown) content.reserve(static_cast<std::size_t>(size));
    std::array<char, 1 << 16> chunk{};
    while (const std::size_t got = std::fread(chunk.data(), 1, chunk.size(), in.get()))
        content.append(chunk.data(), got);
    if (std::ferror(in.get()) != 0) throw error();
    return content;
}

}  // namespace bimxml
