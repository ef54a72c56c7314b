// A file of units that can be read anywhere, through a pad in pull mode.
#pragma once

#include "base/unit_input.hpp"

namespace bimxml::gst {

class StreamFile {
public:
    // A place between units, with all that it takes to read on from there.
    struct Cursor {
        std::uint64_t offset = 0;
        UnitClock clock;
    };

    struct Entry {
        Cursor cursor;
        GstClockTime time = 0;
        std::optional<std::uint64_t> schema_offset;  // of the last unit before it that carries a schema or sheet
    };

    // Thrown where the pad gives no bytes for another reason than the end of the file.
    struct Interruption {
        GstFlowReturn flow;
    };

    StreamFile(GstPad* sink, const Limits& limits, const Rate& rate) : sink_(sink), limits_(limits), rate_(rate) {}

    // Reads every header, as far as the file is sound, and returns the duration.
    GstClockTime build_index();
    Format format() const { return format_; }
    // The last key unit that is not after `time`, or else the start. With `after`, the first that is not before it.
    Entry find(GstClockTime time, bool after) const;

    // The unit at `cursor`, which moves on. Null at the end. Throws Error (corrupt, unsupported or limit).
    BufferPtr read(Cursor& cursor);

private:
    ByteView bytes_at(std::uint64_t offset, std::uint64_t size);
    std::optional<UnitHeader> header_at(std::uint64_t offset);

    GstPad* sink_;
    Limits limits_;
    Rate rate_;
    Format format_ = Format::bim;
    std::vector<Entry> keys_;
    Bytes block_;
    std::uint64_t block_offset_ = 0;
};

}  // namespace bimxml::gst
