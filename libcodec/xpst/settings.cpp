#include "xpst/settings.hpp"

namespace bimxml::xpst {
namespace {

constexpr std::uint32_t max_path_depth = 16;
constexpr std::uint32_t max_text_order = 8;
constexpr std::uint64_t max_mebibytes = 16384;

// What a code means when it names no settings, whatever later releases take as their defaults.
constexpr XpstSettings implied{3, 6, 256 << 20};
constexpr std::uint32_t chance_of_named = 1024;

}  // namespace

XpstSettings checked(XpstSettings settings) {
    if (settings.path_depth > max_path_depth) {
        fail(ErrorCode::usage, "the path depth is ", settings.path_depth, ", and must be from 0 to ", max_path_depth);
    }
    if (settings.text_order > max_text_order) {
        fail(ErrorCode::usage, "the text order is ", settings.text_order, ", and must be from 0 to ", max_text_order);
    }
    const std::uint64_t mebibytes = settings.memory >> 20;
    if (mebibytes == 0 || mebibytes > max_mebibytes) {
        fail(ErrorCode::usage, "the model memory is ", settings.memory, " bytes, and must be from 1 MiB to 16 GiB");
    }
    settings.memory = mebibytes << 20;
    return settings;
}

void check_memory(const XpstSettings& settings, const Limits& limits) {
    if (settings.memory <= limits.max_model_memory) return;
    fail(ErrorCode::limit, "XPST is set to use ", settings.memory, " bytes, more than max_model_memory (",
         limits.max_model_memory, " bytes)");
}

void write_settings(Coder& coder, const XpstSettings& settings) {
    if (!coder.code(settings != implied, chance_of_named)) return;
    coder.code_plain(0, 4);
    coder.code_plain(settings.path_depth, 5);
    coder.code_plain(settings.text_order, 4);
    coder.code_plain(static_cast<std::uint32_t>((settings.memory >> 20) - 1), 14);
}

XpstSettings read_settings(Coder& coder) {
    if (!coder.code(false, chance_of_named)) return implied;
    const std::uint32_t revision = coder.code_plain(0, 4);
    if (revision != 0) fail(ErrorCode::unsupported, "XPST revision ", revision, " is not known to this release");
    XpstSettings settings;
    settings.path_depth = coder.code_plain(0, 5);
    settings.text_order = coder.code_plain(0, 4);
    settings.memory = (std::uint64_t{coder.code_plain(0, 14)} + 1) << 20;
    if (settings.path_depth > max_path_depth || settings.text_order > max_text_order) {
        fail_corrupt("an XPST setting is out of range");
    }
    return settings;
}

}  // namespace bimxml::xpst
