// Choosing between key and delta units.
#include "bim/bim_method.hpp"
#include "bim/fragments.hpp"
#include "bim/update_writer.hpp"

namespace bimxml {
namespace bim {
namespace {

class BimEncoder final : public MethodEncoder {
public:
    BimEncoder(const EncoderSettings& settings, TextModelFactory text_model)
        : settings_(settings), text_model_(text_model), writer_(settings, text_model) {}

    void encode(const Tree& given, const EncodeRequest& request, std::vector<Payload>& out) override {
        const bool fragmented = !settings_.fragments.empty() || has_fragments(given);
        if (fragmented) {
            marked_ = given;
            mark_fragments(marked_, settings_.fragments);
        }
        const Tree& document = fragmented ? marked_ : given;
        const SealedNames sealed = fragmented ? find_sealed_names(document, settings_.fragments) : SealedNames();
        std::optional<Bytes> bytes;
        if (!request.key && difference_.find(reference(), document, Difference::Identity::by_content)) {
            bytes = writer_.write_delta(reference(), document, difference_,
                                        sealed == receiver_->sealed_names() ? nullptr : &sealed);
        }
        // Coding both every time would double the work, so a key unit is tried only where it could win.
        const bool key_may_win =
            !bytes || bytes->size() * 3 > key_size_ || std::uint64_t{document.id_count()} * 2 < key_nodes_;
        if (key_may_win) {
            // A key unit that deltas build on is read seldom, so there only size counts.
            Bytes key = writer_.write_key(document, fragmented ? &sealed : nullptr,
                                          request.single || settings_.key_interval == 1);
            key_size_ = key.size();
            key_nodes_ = document.id_count();
            if (!bytes || key.size() < bytes->size()) return send(std::move(key), true, request, out);
        }
        send(std::move(*bytes), false, request, out);
    }

    const Tree* update(std::span<const Update> updates, const EncodeRequest& request,
                       std::vector<Payload>& out) override {
        if (!settings_.fragments.empty()) return nullptr;
        Tree edited = reference();
        writer_.begin_edits();
        for (const Update& update : updates) {
            resolve(update, edited, settings_.limits, [&](const Edit& edit) {
                writer_.write_edit(edited, edit);
                apply_edit(edit, edited);
            });
        }
        send(writer_.finish_edits(), false, request, out);
        return &reference();
    }

private:
    void send(Bytes bytes, bool key, const EncodeRequest& request, std::vector<Payload>& out) {
        if (!request.single) unapplied_ = {bytes, key};
        out.push_back({std::move(bytes), key, request.timing, settings_.schema, settings_.model});
    }

    // The decoder's document. The last unit is applied only now, since a key unit may make that needless.
    const Tree& reference() {
        if (!receiver_)
            receiver_.emplace(settings_.schema, settings_.limits,
                              bind_text_model(text_model_, settings_.model, settings_.xpst, settings_.limits));
        if (unapplied_) receiver_->apply(unapplied_->first, unapplied_->second);
        unapplied_.reset();
        return receiver_->tree();
    }

    EncoderSettings settings_;
    TextModelFactory text_model_;
    UpdateWriter writer_;
    std::optional<Receiver> receiver_;
    std::optional<std::pair<Bytes, bool>> unapplied_;
    Difference difference_;
    Tree marked_;
    std::size_t key_size_ = 0;
    NodeId key_nodes_ = 0;
};

}  // namespace
}  // namespace bim

std::unique_ptr<MethodEncoder> make_bim_encoder(const EncoderSettings& settings, TextModelFactory text_model) {
    return std::make_unique<bim::BimEncoder>(settings, text_model);
}

}  // namespace bimxml
