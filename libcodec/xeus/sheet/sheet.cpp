#include "bimxml/encoder.hpp"
#include "bits/file.hpp"
#include "xeus/sheet/loader.hpp"

namespace bimxml {

std::shared_ptr<const Sheet> Sheet::open(const std::filesystem::path& file) {
    std::error_code ignored;
    if (!exists(file, ignored) || is_directory(file, ignored)) {
        if (auto builtin = builtin_sheet(file.string())) return builtin;
    }
    return xeus::load_sheet(as_bytes(read_file(file)), file);
}

std::shared_ptr<const Sheet> Sheet::from_bytes(ByteView bytes) { return xeus::load_sheet(bytes, {}); }

Sheet::Sheet(std::unique_ptr<const xeus::SheetParts> parts) : parts_(std::move(parts)) {}
Sheet::~Sheet() = default;

Fingerprint Sheet::fingerprint() const { return parts_->fingerprint; }
const std::string& Sheet::text() const { return parts_->text; }

Bytes Sheet::save() const {
    EncoderSettings settings;
    settings.format = Format::xeus;
    settings.sheet = builtin_sheet("sheet");
    settings.strip = true;
    return Encoder(settings).encode_single(text());
}

bool Sheet::serves(Fingerprint wanted) const {
    return wanted == fingerprint() || (parts_->extends && parts_->extends->serves(wanted)) ||
           (parts_->reads && parts_->reads->serves(wanted));
}

}  // namespace bimxml
