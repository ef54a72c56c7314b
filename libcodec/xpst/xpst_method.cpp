// The xpst format. A key unit starts from the built-in knowledge or a model, and delta units go on learning.
#include "xpst/xpst_method.hpp"

#include "xpst/document_check.hpp"
#include "xpst/document_reader.hpp"
#include "xpst/document_writer.hpp"
#include "xpst/model.hpp"
#include "xpst/patient_sink.hpp"
#include "xpst/settings.hpp"

namespace bimxml {
namespace xpst {
namespace {

class XpstEncoder final : public MethodEncoder {
public:
    XpstEncoder(const EncoderSettings& settings, const XpstSettings& chosen)
        : model_(settings.model),
          limits_(settings.limits),
          knowledge_(chosen, starting_knowledge(model_, chosen, limits_)) {}

    void encode(const Tree& document, const EncodeRequest& request, std::vector<Payload>& out) override {
        check_document(document, limits_);
        Coder coder;
        if (request.key) {
            knowledge_.reset();
            write_settings(coder, knowledge_.settings);
        }
        write_document(document, knowledge_, coder);
        out.push_back({coder.finished(), request.key, request.timing, nullptr, model_});
    }

private:
    std::shared_ptr<const Resource> model_;
    Limits limits_;
    Knowledge knowledge_;
};

class XpstDecoder final : public MethodDecoder {
public:
    explicit XpstDecoder(const Limits& limits) : limits_(limits), reader_(limits) {}

    void decode(const DecodeRequest& request, EventSink& sink) override {
        Coder coder(request.payload);
        if (request.key) restart(read_settings(coder), request.model);
        if (!request.key && !is_whole_) fail_corrupt("the unit before it was not decoded");
        is_whole_ = false;
        Spending spending;
        PatientSink patient(sink);
        reader_.read(*knowledge_, coder, request.single ? sink : patient, request.timing,
                     request.details != nullptr ? &spending : nullptr);
        is_whole_ = true;
        patient.finish();
        if (request.details != nullptr) describe(spending, request.payload.size(), *request.details);
    }

private:
    void restart(const XpstSettings& settings, const std::shared_ptr<const Resource>& model) {
        is_whole_ = false;
        if (knowledge_ && knowledge_->settings == settings && model == model_) return knowledge_->reset();
        knowledge_.reset();
        knowledge_.emplace(settings, starting_knowledge(model, settings, limits_));
        model_ = model;
    }

    static void describe(const Spending& spending, std::uint64_t size, UnitDetails& details) {
        const std::uint64_t text = std::min(size, static_cast<std::uint64_t>(spending.text / 8));
        const std::uint64_t space = std::min(size - text, static_cast<std::uint64_t>(spending.space / 8));
        details.parts.push_back({"structure", size - text - space});
        details.parts.push_back({"white space", space});
        details.parts.push_back({"text", text});
    }

    Limits limits_;
    DocumentReader reader_;
    std::shared_ptr<const Resource> model_;
    std::optional<Knowledge> knowledge_;
    bool is_whole_ = false;  // it has learned all of the last unit
};

}  // namespace
}  // namespace xpst

std::unique_ptr<MethodEncoder> make_xpst_encoder(const EncoderSettings& settings) {
    return std::make_unique<xpst::XpstEncoder>(settings, xpst::settings_with(settings.model, settings.xpst));
}

std::unique_ptr<MethodDecoder> make_xpst_decoder(const DecoderSettings& settings) {
    return std::make_unique<xpst::XpstDecoder>(settings.limits);
}

}  // namespace bimxml
