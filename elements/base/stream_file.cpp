#include "base/stream_file.hpp"

#include <algorithm>

namespace bimxml::gst {
namespace {

constexpr std::uint64_t block_size = 1 << 16;
constexpr std::uint64_t largest_pull = 1 << 24;

[[noreturn]] void fail_cut_short(std::uint64_t offset) {
    throw Error(ErrorCode::corrupt, "the file is cut short within this unit", {{}, 0, offset});
}

}  // namespace

// Fewer bytes at the end of the file.
ByteView StreamFile::bytes_at(std::uint64_t offset, std::uint64_t size) {
    if (offset < block_offset_ || offset + size > block_offset_ + block_.size()) {
        block_.clear();
        block_offset_ = offset;
    }
    while (block_offset_ + block_.size() < offset + size) {
        const auto wanted =
            static_cast<guint>(std::clamp<std::uint64_t>(size - block_.size(), block_size, largest_pull));
        GstBuffer* pulled = nullptr;
        const GstFlowReturn flow = gst_pad_pull_range(sink_, offset + block_.size(), wanted, &pulled);
        if (flow == GST_FLOW_EOS) break;
        if (flow != GST_FLOW_OK) throw Interruption{flow};
        const BufferPtr buffer(pulled);
        const Mapped mapped(pulled);
        if (mapped.bytes().empty()) break;
        block_.insert(block_.end(), mapped.bytes().begin(), mapped.bytes().end());
    }
    const ByteView rest = ByteView(block_).subspan(offset - block_offset_);
    return rest.first(std::min<std::uint64_t>(rest.size(), size));
}

std::optional<UnitHeader> StreamFile::header_at(std::uint64_t offset) {
    const ByteView bytes = bytes_at(offset, max_header_size);
    if (bytes.empty()) return std::nullopt;
    try {
        if (const std::optional<UnitHeader> header = read_header(bytes, limits_)) return header;
    } catch (const Error& error) {
        throw error.within({{}, 0, offset});
    }
    fail_cut_short(offset);
}

GstClockTime StreamFile::build_index() {
    keys_.clear();
    Entry entry{{0, UnitClock(rate_)}, 0, {}};
    GstClockTime duration = 0;
    try {
        while (const std::optional<UnitHeader> header = header_at(entry.cursor.offset)) {
            UnitClock clock = entry.cursor.clock;
            const Stamp stamp = clock.next(header->timing, is_filler(*header));
            entry.time = std::max(entry.time, stamp.time);
            duration = std::max(duration, stamp.end());
            if (is_key(*header) && keys_.empty()) format_ = header->format;
            if (is_key(*header)) keys_.push_back(entry);
            if (header->attachment_size != 0) entry.schema_offset = entry.cursor.offset;
            entry.cursor = {entry.cursor.offset + header->size(), clock};
        }
    } catch (const Error&) {
        return duration;  // read() reports the fault, after the units before it
    }
    return duration;
}

StreamFile::Entry StreamFile::find(GstClockTime time, bool after) const {
    auto found = std::partition_point(keys_.begin(), keys_.end(), [time](const Entry& key) { return key.time < time; });
    if (found != keys_.end() && (after || found->time == time)) return *found;
    return found != keys_.begin() ? *--found : Entry{{0, UnitClock(rate_)}, 0, {}};
}

BufferPtr StreamFile::read(Cursor& cursor) {
    const std::optional<UnitHeader> header = header_at(cursor.offset);
    if (!header) return nullptr;
    const ByteView bytes = bytes_at(cursor.offset, header->size());
    if (bytes.size() < header->size()) fail_cut_short(cursor.offset);
    BufferPtr unit = make_buffer(bytes, cursor.clock.next(header->timing, is_filler(*header)), is_key(*header));
    unit->offset = cursor.offset;
    cursor.offset += header->size();
    return unit;
}

}  // namespace bimxml::gst
