// A model's file is one XPST code of its documents, so it is as small as can be and needs no checks of its own.
#include "xpst/model.hpp"

#include <mutex>

#include "bits/bytes.hpp"
#include "bits/file.hpp"
#include "xpst/document_check.hpp"
#include "xpst/document_reader.hpp"
#include "xpst/document_writer.hpp"
#include "xpst/settings.hpp"

namespace bimxml {
namespace xpst {
namespace {

constexpr std::string_view magic = "\x89XPM";
constexpr std::uint8_t version = 1;
constexpr std::uint32_t max_training_depth = 65536;

[[noreturn]] void fail_model_size(std::uint64_t max_size) {
    fail(ErrorCode::limit, "the model's documents are larger than max_model_memory (", max_size, " bytes)");
}

// What goes wrong inside a model is no fault of the stream that uses it.
template <class Action>
auto blaming_model(const Action& action) {
    try {
        return action();
    } catch (const Error& error) {
        if (error.code() != ErrorCode::corrupt) throw;
        fail(ErrorCode::bad_resource, "the model is damaged (", error.cause(), ")");
    }
}

class StoredModel final : public Model {
public:
    explicit StoredModel(Bytes bytes) : bytes_(std::move(bytes)) {
        if (!as_text(bytes_).starts_with(magic)) fail(ErrorCode::bad_resource, "not a bimxml model");
        if (bytes_.size() < magic.size() + 6) fail(ErrorCode::bad_resource, "the model is cut short");
        const ByteView content = ByteView(bytes_).first(bytes_.size() - 4);
        ByteReader in(content.subspan(magic.size()));
        if (const unsigned found = in.byte(); found != version) {
            fail(ErrorCode::bad_resource, "model version ", found, " is not known to this release");
        }
        fingerprint_ = checksum(content);
        if (ByteReader(ByteView(bytes_).last(4)).fixed(4) != fingerprint_) {
            fail(ErrorCode::bad_resource, "the model is cut short or damaged: its checksum is wrong");
        }
        document_count_ = in.varint();
        code_ = in.rest();
        Coder coder(code_);
        settings_ = read_settings(coder);
    }

    ResourceKind kind() const override { return ResourceKind::model; }
    Fingerprint fingerprint() const override { return fingerprint_; }
    Bytes save() const override { return bytes_; }
    const XpstSettings& settings() const override { return settings_; }
    std::uint64_t document_count() const override { return document_count_; }

    std::shared_ptr<const Knowledge> knowledge(const Limits& limits) const {
        check_memory(settings_, limits);
        const std::scoped_lock lock(mutex_);
        if (!knowledge_) knowledge_ = blaming_model([&] { return learn(limits.max_model_memory); });
        return knowledge_;
    }

private:
    // A stream's limits on documents do not apply to a model's. Together they count toward max_model_memory.
    std::shared_ptr<const Knowledge> learn(std::uint64_t max_size) const {
        auto knowledge = std::make_shared<Knowledge>(settings_, built_in_knowledge(settings_));
        Coder coder(code_);
        read_settings(coder);
        Limits limits{.max_depth = max_training_depth, .max_document_size = max_size};
        EventSink nobody;
        try {
            for (std::uint64_t i = 0; i < document_count_; ++i) {
                limits.max_document_size -= DocumentReader(limits).read(*knowledge, coder, nobody);
            }
        } catch (const Error& error) {
            if (error.code() == ErrorCode::limit) fail_model_size(max_size);
            throw;
        }
        return knowledge;
    }

    Bytes bytes_;
    ByteView code_;
    Fingerprint fingerprint_ = 0;
    XpstSettings settings_;
    std::uint64_t document_count_ = 0;
    mutable std::mutex mutex_;
    mutable std::shared_ptr<const Knowledge> knowledge_;
};

const StoredModel& stored(const Resource& resource) {
    const auto* model = dynamic_cast<const StoredModel*>(&resource);
    if (model == nullptr) fail(ErrorCode::usage, "a model must come from Model::open, Model::from_bytes or a Trainer");
    return *model;
}

}  // namespace

XpstSettings settings_with(const std::shared_ptr<const Resource>& model, const XpstSettings& asked) {
    XpstSettings settings = model ? stored(*model).settings() : asked;
    settings.memory = asked.memory;
    return checked(settings);
}

std::shared_ptr<const Knowledge> starting_knowledge(const std::shared_ptr<const Resource>& model,
                                                    const XpstSettings& settings, const Limits& limits) {
    check_memory(settings, limits);
    if (!model) return built_in_knowledge(settings);
    if (settings_with(model, settings) != settings) fail_corrupt("its XPST settings are not those of its model");
    return stored(*model).knowledge(limits);
}

}  // namespace xpst

std::shared_ptr<const Model> Model::from_bytes(ByteView bytes) {
    return xpst::blaming_model([&] { return std::make_shared<xpst::StoredModel>(Bytes(bytes.begin(), bytes.end())); });
}

std::shared_ptr<const Model> Model::open(const std::filesystem::path& file) {
    try {
        return from_bytes(as_bytes(read_file(file)));
    } catch (const Error& error) {
        throw error.within({file.string(), 0, {}});
    }
}

struct Trainer::State {
    State(const XpstSettings& settings, const Limits& given)
        : limits(given), knowledge(settings, xpst::starting_knowledge(nullptr, settings, given)) {
        xpst::write_settings(coder, settings);
        limits.max_depth = std::min(limits.max_depth, xpst::max_training_depth);
    }

    Limits limits;
    xpst::Knowledge knowledge;
    xpst::Coder coder;
    std::uint64_t document_count = 0;
    std::uint64_t room = limits.max_model_memory;
};

Trainer::Trainer(const XpstSettings& settings, const Limits& limits)
    : state_(std::make_unique<State>(xpst::checked(settings), limits)) {}

Trainer::~Trainer() = default;

void Trainer::add(const Tree& document) {
    const std::uint64_t size = xpst::check_document(document, state_->limits);
    if (size > state_->room) xpst::fail_model_size(state_->limits.max_model_memory);
    xpst::write_document(document, state_->knowledge, state_->coder);
    state_->room -= size;
    ++state_->document_count;
}

std::shared_ptr<const Model> Trainer::model() const {
    if (state_->document_count == 0) fail(ErrorCode::usage, "a model needs at least one document");
    Bytes bytes(xpst::magic.begin(), xpst::magic.end());
    bytes.push_back(xpst::version);
    put_varint(bytes, state_->document_count);
    put_bytes(bytes, state_->coder.finished());
    put_fixed(bytes, checksum(bytes), 4);
    return Model::from_bytes(bytes);
}

}  // namespace bimxml
