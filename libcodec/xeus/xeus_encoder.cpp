// The XEUS method's encoder: picks the sheet and writes the payload's head.
#include "bits/codes.hpp"
#include "xeus/payload/encoding.hpp"
#include "xeus/sheet/view.hpp"
#include "xeus/xeus_method.hpp"

namespace bimxml {
namespace {

class XeusEncoder final : public MethodEncoder {
public:
    XeusEncoder(const EncoderSettings& settings, TextModelFactory text_model, SheetPicker pick_sheet)
        : settings_(settings), text_model_(text_model), pick_sheet_(pick_sheet), encoding_(skips(), settings.level) {
        if (settings.xeus.subset && !settings.sheet) fail(ErrorCode::usage, "a subset needs the sheet that lists it");
        // A trained model knows UTF-8.
        encoding_.with_alphabet = !settings.model;
    }

    void encode(const Tree& document, const EncodeRequest& request, std::vector<Payload>& out) override {
        use_sheet_for(document.name(document.root()));
        const Tree& tree = settings_.xeus.subset ? subset_of(document) : document;
        BitWriter bits;
        put_golomb(bits, 0, static_cast<unsigned>(settings_.xeus.layout));
        const Declaration& declaration = tree.declaration();
        bits.put(declaration.present ? 1 : 0, 1);
        if (declaration.present) {
            bits.put(declaration.version_1_1 ? 1 : 0, 1);
            put_below(bits, 3, static_cast<unsigned>(declaration.standalone));
        }
        encoding_.start(sheet_->parts().rules, tree);
        (skips() ? xeus::write_skip : xeus::write_compact)(encoding_, bits);
        out.push_back({bits.finish(), true, request.timing, sheet_, settings_.model});
    }

private:
    bool skips() const { return settings_.xeus.layout == XeusSettings::Layout::skip; }

    void use_sheet_for(const Name& root) {
        if (sheet_ && (settings_.sheet || (root.local == root_local_ && root.uri == root_uri_))) return;
        auto sheet = settings_.sheet ? settings_.sheet : pick_sheet_(root);
        root_local_ = root.local;
        root_uri_ = root.uri;
        if (sheet == sheet_) return;
        text_ = std::make_unique<xeus::TextCoder>(settings_.level, settings_.text, sheet->parts().rules.words, [this] {
            return text_model_(settings_.model, settings_.xpst, settings_.limits);
        });
        sheet_ = std::move(sheet);
        encoding_.text = text_.get();
    }

    const Tree& subset_of(const Tree& document) {
        TreeBuilder builder(subset_);
        xeus::View view(sheet_->parts(), xeus::View::Use::publish, builder);
        document.replay(view);
        return subset_;
    }

    EncoderSettings settings_;
    TextModelFactory text_model_;
    SheetPicker pick_sheet_;
    xeus::Encoding encoding_;
    std::shared_ptr<const Sheet> sheet_;
    std::string root_local_;
    std::string root_uri_;
    std::unique_ptr<xeus::TextCoder> text_;
    Tree subset_;
};

}  // namespace

std::unique_ptr<MethodEncoder> make_xeus_encoder(const EncoderSettings& settings, TextModelFactory text_model,
                                                 SheetPicker pick_sheet) {
    return std::make_unique<XeusEncoder>(settings, text_model, pick_sheet);
}

}  // namespace bimxml
