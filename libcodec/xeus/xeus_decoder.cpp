// The XEUS method's decoder: finds the stream's sheet within the one it was given, and reads the payload's head.
#include "xeus/payload/compact_reader.hpp"
#include "xeus/payload/skip_reader.hpp"
#include "xeus/sheet/view.hpp"
#include "xeus/xeus_method.hpp"

namespace bimxml {
namespace {

Declaration read_declaration(BitReader& in) {
    Declaration declaration;
    declaration.present = in.get(1) != 0;
    if (!declaration.present) return declaration;
    declaration.version_1_1 = in.get(1) != 0;
    declaration.standalone = static_cast<Declaration::Standalone>(get_below(in, 3));
    return declaration;
}

xeus::ValueForm form_for(const EventSink& sink) {
    if (sink.takes_numbers()) return xeus::ValueForm::numbers;
    const auto* beside = dynamic_cast<const NumbersBesideText*>(&sink);
    return beside != nullptr && beside->takes_numbers_beside_text() ? xeus::ValueForm::both : xeus::ValueForm::text;
}

class XeusDecoder final : public MethodDecoder {
public:
    XeusDecoder(const DecoderSettings& settings, TextModelFactory text_model)
        : limits_(settings.limits), text_model_(text_model), decoding_(settings.limits) {}

    void decode(const DecodeRequest& request, EventSink& sink) override {
        auto sheet = std::dynamic_pointer_cast<const Sheet>(request.vocabulary);
        if (!sheet || !request.key) fail_corrupt("a XEUS unit is no key unit, or names no sheet");
        std::vector<std::unique_ptr<xeus::View>> views;
        EventSink* first = &sink;
        while (sheet->fingerprint() != request.vocabulary_fingerprint || reads(*sheet, request)) {
            const xeus::SheetParts& parts = sheet->parts();
            if (reads(*sheet, request)) {
                first = views.emplace_back(std::make_unique<xeus::View>(parts, xeus::View::Use::read, *first)).get();
            }
            sheet = reads(*sheet, request) ? parts.reads : parts.extends;
            if (!sheet) fail(ErrorCode::missing_resource, "the sheet does not serve this stream");
        }
        prepare(std::move(sheet), request.model);
        read(request, *first, sink);
    }

private:
    static bool reads(const Sheet& sheet, const DecodeRequest& request) {
        return sheet.parts().reads && sheet.parts().reads->serves(request.vocabulary_fingerprint);
    }

    void prepare(std::shared_ptr<const Sheet> sheet, const std::shared_ptr<const Resource>& model) {
        if (sheet == sheet_ && model == model_) return;
        decoding_.text.prepare(sheet->parts().rules.words, [this] { return text_model_(model_, {}, limits_); });
        sheet_ = std::move(sheet);
        model_ = model;
    }

    // Views may stand between `sink` and `last`.
    void read(const DecodeRequest& request, EventSink& sink, const EventSink& last) {
        BitReader in(request.payload);
        const std::uint64_t layout = get_golomb(in, 0);
        if (layout > 1) fail(ErrorCode::unsupported, "XEUS layout ", layout, " is not known to this release");
        sink.start_document({read_declaration(in), request.timing});
        decoding_.start(sheet_->parts().rules, sink, form_for(last));
        if (layout == static_cast<unsigned>(XeusSettings::Layout::skip)) {
            skip_.read(in);
        } else {
            compact_.read(in);
        }
        decoding_.outline.finish();
        if (in.remaining() >= 8) fail_corrupt("bytes follow its document");
        if (request.details != nullptr) add_parts(layout, request.payload.size(), *request.details);
        sink.end_document();
    }

    void add_parts(std::uint64_t layout, std::uint64_t size, UnitDetails& details) const {
        if (layout == static_cast<unsigned>(XeusSettings::Layout::skip))
            return details.parts.push_back({"blocks", size});
        const std::uint64_t tables = decoding_.counts.tables / 8;
        const std::uint64_t numbers = decoding_.values.typed_bits() / 8;
        const std::uint64_t text = decoding_.counts.text / 8;
        details.parts = {
            {"tables", tables}, {"structure", size - tables - numbers - text}, {"numbers", numbers}, {"text", text}};
    }

    Limits limits_;
    TextModelFactory text_model_;
    std::shared_ptr<const Sheet> sheet_;
    std::shared_ptr<const Resource> model_;
    xeus::Decoding decoding_;
    xeus::CompactReader compact_{decoding_};
    xeus::SkipReader skip_{decoding_};
};

}  // namespace

std::unique_ptr<MethodDecoder> make_xeus_decoder(const DecoderSettings& settings, TextModelFactory text_model) {
    return std::make_unique<XeusDecoder>(settings, text_model);
}

}  // namespace bimxml
