// Standard BiM as a method's encoder.
#include "bim/iso/differ.hpp"
#include "bim/iso/framing.hpp"
#include "bim/iso/iso_method.hpp"
#include "bim/iso/update_writer.hpp"

namespace bimxml {
namespace iso {
namespace {

bool has_derived_complex_types(const SchemaTables& tables) {
    return std::any_of(tables.types.begin() + 1, tables.types.end(), [&](const xsd::Type& type) {
        return type.name != none && type.base != xsd::any_type &&
               (tables.types[type.base].flags & xsd::flag::complex) != 0;
    });
}

bool has_casts(const Description& description, const SchemaTables& tables) {
    for (ItemId id = 0; id < description.id_count(); ++id) {
        const Item& item = description[id];
        if (!item.is_text() && item.type != tables.elements[item.element].type) return true;
    }
    return false;
}

std::vector<Index> zlib_types(const EncoderSettings& settings) {
    if (settings.text == TextBackend::zstd)
        fail(ErrorCode::usage, "the iso format compresses text with zlib or not at all");
    if (settings.embed_schema) fail(ErrorCode::usage, "the iso format cannot embed its schema");
    if (settings.text != TextBackend::zlib) return {};
    return {built_in_type(settings.schema->tables(), "string")};
}

class UnitEncoder final : public MethodEncoder {
public:
    explicit UnitEncoder(const EncoderSettings& settings)
        : settings_(settings),
          tables_(settings.schema->tables()),
          coding_{tables_,
                  {tables_, tables_.target_namespace},
                  {tables_, codec_table(tables_, zlib_types(settings))},
                  settings.limits},
          always_casts_(has_derived_complex_types(tables_)) {}

    Bytes header() const override {
        const std::string_view target = tables_.string(tables_.namespaces[tables_.target_namespace]);
        DecoderInit init;
        DecoderInit::Schema& schema = init.schemas.emplace_back();
        schema.uri = target.empty() ? unnamed_schema : target;
        for (const Index type : zlib_types(settings_)) {
            schema.codecs.push_back({std::string(zlib_codec), {xsd::code_of(coding_.codes.named_types(), type) - 1U}});
        }
        return write_decoder_init(init);
    }

    void encode(const Tree& document, const EncodeRequest& request, std::vector<Payload>& out) override {
        losses_.discard();
        Description next = describe(document, settings_.fragments, request.partial, coding_, losses_);
        const bool key = request.key || !current_;
        std::vector<Command> commands;
        // A decoder that joins here has no root to replace, and one that was there cannot add a second.
        if (key && current_ && !request.single) commands.push_back({Verb::reset});
        if (key) commands.push_back({Verb::add, &next, next.root()});
        if (!key) commands = difference(*current_, next, coding_);
        Payload payload;
        payload.bytes = write_commands(commands, always_casts_ || has_casts(next, tables_), coding_);
        payload.key = key;
        payload.timing = request.timing;
        out.push_back(std::move(payload));
        if (!request.single) current_ = std::move(next);
        losses_.report(settings_.on_warning);
    }

private:
    EncoderSettings settings_;
    const SchemaTables& tables_;
    Coding coding_;
    bool always_casts_;
    Losses losses_;
    std::optional<Description> current_;
};

}  // namespace
}  // namespace iso

std::unique_ptr<MethodEncoder> make_iso_encoder(const EncoderSettings& settings) {
    return std::make_unique<iso::UnitEncoder>(settings);
}

}  // namespace bimxml
