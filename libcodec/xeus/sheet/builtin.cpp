// The sheets of sheets/, each compiled when it is first asked for.
#include <array>
#include <mutex>

#include "xeus/builtin_sheets.hpp"
#include "xeus/sheet/loader.hpp"

namespace bimxml {
namespace {

std::shared_ptr<const Sheet> sheet_at(std::size_t index) {
    static std::array<std::once_flag, xeus::builtin_sheets.size()> once;
    static std::array<std::shared_ptr<const Sheet>, xeus::builtin_sheets.size()> sheets;
    std::call_once(once[index], [index] {
        sheets[index] = xeus::load_sheet(as_bytes(xeus::builtin_sheets[index].text), {}, xeus::parse_sheet);
    });
    return sheets[index];
}

}  // namespace

std::vector<std::string_view> builtin_sheet_names() {
    std::vector<std::string_view> names;
    names.reserve(xeus::builtin_sheets.size());
    for (const auto& sheet : xeus::builtin_sheets) names.push_back(sheet.name);
    return names;
}

std::shared_ptr<const Sheet> builtin_sheet(std::string_view name) {
    if (name.ends_with(".sheet")) name = name.substr(0, name.rfind('.'));
    for (std::size_t i = 0; i < xeus::builtin_sheets.size(); ++i) {
        if (xeus::builtin_sheets[i].name == name) return sheet_at(i);
    }
    return nullptr;
}

std::shared_ptr<const Sheet> builtin_sheet(Fingerprint fingerprint) {
    for (std::size_t i = 0; i < xeus::builtin_sheets.size(); ++i) {
        if (auto sheet = sheet_at(i); sheet->fingerprint() == fingerprint) return sheet;
    }
    return nullptr;
}

}  // namespace bimxml
