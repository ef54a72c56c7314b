#include "typefind.hpp"

#include "base/unit_input.hpp"

namespace bimxml::gst {
namespace {

constexpr std::uint64_t most_checked = 1 << 22;

ByteView peek(GstTypeFind* find, std::uint64_t size) {
    const guint8* bytes = gst_type_find_peek(find, 0, static_cast<guint>(size));
    return bytes != nullptr ? ByteView(bytes, size) : ByteView();
}

std::optional<UnitHeader> first_header(GstTypeFind* find) {
    if (!is_stream(peek(find, 1))) return std::nullopt;
    for (std::size_t size = max_header_size; size > 0; --size) {
        if (const ByteView bytes = peek(find, size); !bytes.empty()) return peek_header(bytes);
    }
    return std::nullopt;
}

// One marker byte proves little, so only a right checksum makes it certain.
void find_type(GstTypeFind* find, gpointer /*unused*/) {
    const std::optional<UnitHeader> header = first_header(find);
    if (!header) return;
    const guint64 length = gst_type_find_get_length(find);
    if (length != 0 && length < header->size()) return;
    const ByteView unit = header->size() <= most_checked ? peek(find, header->size()) : ByteView();
    if (!unit.empty() && !is_intact(unit)) return;
    const CapsPtr caps(
        gst_caps_new_empty_simple(header->format == Format::xeus ? "application/x-xeus" : "application/x-bim"));
    gst_type_find_suggest(find, unit.empty() ? GST_TYPE_FIND_POSSIBLE : GST_TYPE_FIND_MAXIMUM, caps.get());
}

}  // namespace

bool register_typefind(GstPlugin* plugin) {
    const CapsPtr caps(gst_caps_from_string("application/x-bim; application/x-xeus"));
    GST_MINI_OBJECT_FLAG_SET(caps.get(), GST_MINI_OBJECT_FLAG_MAY_BE_LEAKED);
    return gst_type_find_register(plugin, "application/x-bim", GST_RANK_PRIMARY, find_type, "bim,xeus", caps.get(),
                                  nullptr, nullptr) != FALSE;
}

}  // namespace bimxml::gst
