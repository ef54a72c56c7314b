// XPST as the text back end of other methods.
#include "bits/bytes.hpp"
#include "xpst/model.hpp"
#include "xpst/settings.hpp"
#include "xpst/xpst_method.hpp"

namespace bimxml {
namespace xpst {
namespace {

class TextBackend final : public TextModel {
public:
    TextBackend(std::shared_ptr<const Resource> model, const XpstSettings& settings, const Limits& limits)
        : model_(std::move(model)), settings_(settings_with(model_, settings)), limits_(limits) {}

    void encode(std::span<const TextPiece> pieces, std::string_view primer, Bytes& out) override {
        Coder coder;
        write_settings(coder, settings_);
        restart(settings_, primer);
        for (const TextPiece& piece : pieces) knowledge_->text.encode(coder, place_of(piece.context), piece.text);
        put_bytes(out, coder.finished());
    }

    void start(ByteView coded, std::string_view primer) override {
        decoder_.reset();
        Coder coder(coded);
        restart(read_settings(coder), primer);
        decoder_ = coder;
    }

    void next(const TextContext& context, std::uint64_t max_size, std::string& out) override {
        if (!decoder_) fail_corrupt("its text has not been started");
        out.clear();
        if (!knowledge_->text.decode(*decoder_, place_of(context), max_size, out)) fail_corrupt("a string is too long");
    }

private:
    // The other methods tell no more of the path than the field.
    static TextPlace place_of(const TextContext& context) {
        const std::uint32_t field = field_key(context.element, context.attribute);
        return {field, field};
    }

    // The primer gets a layer of its own, which is kept for as long as the primer stays the same.
    void restart(const XpstSettings& settings, std::string_view primer) {
        if (knowledge_ && knowledge_->settings == settings && primer == primer_) return knowledge_->reset();
        knowledge_.reset();
        std::shared_ptr<const Knowledge> base = starting_knowledge(model_, settings, limits_);
        if (!primer.empty()) {
            auto primed = std::make_shared<Knowledge>(settings, std::move(base));
            primed->text.memorize(primer);
            base = std::move(primed);
        }
        primer_ = primer;
        knowledge_.emplace(settings, std::move(base));
    }

    std::shared_ptr<const Resource> model_;
    XpstSettings settings_;
    Limits limits_;
    std::string primer_;
    std::optional<Knowledge> knowledge_;
    std::optional<Coder> decoder_;
};

}  // namespace
}  // namespace xpst

std::unique_ptr<TextModel> make_text_model(const std::shared_ptr<const Resource>& model, const XpstSettings& settings,
                                           const Limits& limits) {
    return std::make_unique<xpst::TextBackend>(model, settings, limits);
}

}  // namespace bimxml
