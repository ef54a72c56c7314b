// Choosing between streaming a unit's events and keeping its tree.
#include <utility>

#include "bim/bim_method.hpp"
#include "bim/receiver.hpp"

namespace bimxml {
namespace bim {
namespace {

class BimDecoder final : public MethodDecoder {
public:
    BimDecoder(const DecoderSettings& settings, TextModelFactory text_model)
        : limits_(settings.limits), text_model_(text_model) {}

    // A whole document goes straight to the sink. Its bytes are kept in case a delta unit needs its tree after all.
    void decode(const DecodeRequest& request, EventSink& sink) override {
        if (!request.key || !is_whole_document(request.payload)) return apply(request)->replay(sink, request.timing);
        start_afresh(request);
        if (!request.single) streamed_.assign(request.payload.begin(), request.payload.end());
        receiver_->stream(request, sink);
    }

    const Tree* apply(const DecodeRequest& request) override {
        if (request.key) start_afresh(request);
        if (!receiver_) fail_corrupt("it builds on a document that was not decoded");
        if (!streamed_.empty()) receiver_->apply(std::exchange(streamed_, {}), true);
        receiver_->apply(request.payload, request.key, request.details);
        return &receiver_->tree();
    }

private:
    void start_afresh(const DecodeRequest& request) {
        streamed_.clear();
        if (receiver_ && request.vocabulary == vocabulary_ && request.model == model_) return;
        receiver_.emplace(std::static_pointer_cast<const Schema>(request.vocabulary), limits_,
                          bind_text_model(text_model_, request.model, {}, limits_));
        vocabulary_ = request.vocabulary;
        model_ = request.model;
    }

    Limits limits_;
    TextModelFactory text_model_;
    std::shared_ptr<const Resource> vocabulary_;
    std::shared_ptr<const Resource> model_;
    std::optional<Receiver> receiver_;
    Bytes streamed_;
};

}  // namespace
}  // namespace bim

std::unique_ptr<MethodDecoder> make_bim_decoder(const DecoderSettings& settings, TextModelFactory text_model) {
    return std::make_unique<bim::BimDecoder>(settings, text_model);
}

}  // namespace bimxml
