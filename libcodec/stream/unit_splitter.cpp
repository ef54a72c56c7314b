#include "stream/unit_splitter.hpp"

#include "bim/iso/iso_method.hpp"
#include "bits/fail.hpp"

namespace bimxml {

std::optional<ByteView> first_unit(ByteView bytes, std::uint64_t offset, bool iso, const Limits& limits) {
    if (bytes.empty()) return std::nullopt;
    std::optional<std::uint64_t> size;
    try {
        if (iso) {
            size = iso_unit_size(bytes, offset == 0, limits);
        } else if (const std::optional<UnitHeader> header = read_header(bytes, limits)) {
            size = header->size();
        }
    } catch (const Error& error) {
        throw error.within({"", 0, offset});
    }
    if (!size || *size > bytes.size()) return std::nullopt;
    return bytes.first(static_cast<std::size_t>(*size));
}

void fail_cut_short(std::uint64_t offset, std::size_t bytes_left) {
    throw Error(ErrorCode::corrupt,
                concat("the stream is cut short or damaged: it ends ", bytes_left, " bytes into this unit"),
                {"", 0, offset});
}

void UnitSplitter::push(ByteView bytes) {
    buffer_.erase(buffer_.begin(), buffer_.begin() + static_cast<std::ptrdiff_t>(start_));
    start_ = 0;
    buffer_.insert(buffer_.end(), bytes.begin(), bytes.end());
}

std::optional<ByteView> UnitSplitter::next() {
    const std::optional<ByteView> unit = first_unit(ByteView(buffer_).subspan(start_), offset_, iso_, limits_);
    if (unit) {
        start_ += unit->size();
        offset_ += unit->size();
    }
    return unit;
}

void UnitSplitter::finish() const {
    if (start_ != buffer_.size()) fail_cut_short(offset_, buffer_.size() - start_);
}

}  // namespace bimxml
