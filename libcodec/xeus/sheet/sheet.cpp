// Opening and saving a sheet take the stream layer, and are in stream/sheets.cpp.
#include "xeus/sheet/rules.hpp"

namespace bimxml {

Sheet::Sheet(std::unique_ptr<const xeus::SheetParts> parts) : parts_(std::move(parts)) {}
Sheet::~Sheet() = default;

Fingerprint Sheet::fingerprint() const { return parts_->fingerprint; }
const std::string& Sheet::text() const { return parts_->text; }

bool Sheet::serves(Fingerprint wanted) const {
    return wanted == fingerprint() || (parts_->extends && parts_->extends->serves(wanted)) ||
           (parts_->reads && parts_->reads->serves(wanted));
}

}  // namespace bimxml
