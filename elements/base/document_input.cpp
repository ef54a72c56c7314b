#include "base/document_input.hpp"

#include "base/settings.hpp"
#include "base/unit_input.hpp"
#include "bimxml/encoding.hpp"

namespace bimxml::gst {

DocumentInput::DocumentInput(const Element& element, GstPad* sink, Handler handler)
    : element_(element),
      sink_(sink),
      handler_(std::move(handler)),
      limits_(limits_of(element.properties())),
      splitter_(limits_) {}

void DocumentInput::inspect_source() {
    gint64 size = 0;
    from_file_ = gst_pad_peer_query_duration(sink_, GST_FORMAT_BYTES, &size) != FALSE && size > 0;
    const QueryPtr query(gst_query_new_uri());
    if (!from_file_ || gst_pad_peer_query(sink_, query.get()) == FALSE) return;
    gchar* found = nullptr;
    gst_query_parse_uri(query.get(), &found);
    const Owned<gchar> uri(found);
    const Owned<gchar> file(uri ? g_filename_from_uri(uri.get(), nullptr, nullptr) : nullptr);
    if (file) file_ = file.get();
}

// Sources of plain bytes stamp their first buffer with 0, which says nothing about the document in it.
Timing DocumentInput::timing_of(const GstBuffer* buffer, bool timed) const {
    const GstClockTime time = is_valid(buffer->pts) ? buffer->pts : buffer->dts;
    if (!timed && first_ && time == 0 && !is_valid(buffer->duration)) return {};
    return is_valid(time) ? Timing{from_clock(time), from_clock(buffer->duration)} : Timing{};
}

void DocumentInput::push(GstBuffer* buffer, bool timed) {
    if (first_ && !timed) inspect_source();
    if (has_flag(buffer, GST_BUFFER_FLAG_DISCONT) && !splitter_.empty()) finish();
    const Timing timing = timing_of(buffer, timed);
    const bool is_message = timing.time || (!from_file_ && splitter_.empty());
    first_ = false;
    splitter_.push(Mapped(buffer).text(), timing);
    if (is_message) splitter_.pause();
    deliver();
}

void DocumentInput::rest() {
    if (from_file_ || splitter_.empty()) return;
    splitter_.pause();
    deliver();
}

void DocumentInput::finish() {
    splitter_.finish();
    deliver();
}

void DocumentInput::flush() {
    splitter_ = DocumentSplitter(limits_);
    first_ = true;
}

void DocumentInput::deliver() {
    for (bool more = true; more && !GST_PAD_IS_FLUSHING(sink_);) {
        run_or_skip(element_, [&] { more = deliver_next(); });
    }
}

bool DocumentInput::deliver_next() {
    std::optional<SplitDocument> document;
    try {
        document = splitter_.next();
        if (!document) return false;
        if (document->stray) {
            throw Error(ErrorCode::malformed_xml, "a comment or instruction came after its document had been sent");
        }
        if (document->line == 1 && peek_header(as_bytes(document->bytes))) {
            throw Error(ErrorCode::malformed_xml, "this is a bimxml stream, not XML text; bimdec makes text of it");
        }
        handler_(*document);
        check_encoding(*document);
        return true;
    } catch (const Error& error) {
        const Error located = (document ? document->locate(error) : error).within({file_, 0, {}});
        if (!document || !document->stray) throw Error(located);
        element_.warn(located.what());
        return true;
    }
}

void DocumentInput::check_encoding(const SplitDocument& document) {
    const std::optional<std::string> doubt = doubted_ ? std::nullopt : encoding_doubt(document.bytes);
    if (!doubt) return;
    doubted_ = true;
    element_.warn(document.locate({ErrorCode::malformed_xml, *doubt}).within({file_, 0, {}}).what());
}

}  // namespace bimxml::gst
