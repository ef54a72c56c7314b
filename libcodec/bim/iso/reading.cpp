#include "bim/iso/reading.hpp"

namespace bimxml::iso {
namespace {

bool is_built_in(std::string_view uri) {
    return uri == xml_namespace || uri == xsi_namespace || uri == xsd::schema_namespace;
}

// The namespace that a DecoderInit's entry stands for, or none. A schema without a target namespace has no URI to
// compare, so it stands for the first entry that names nothing else.
Index namespace_for(const SchemaTables& tables, std::string_view uri, std::size_t place) {
    const Index space = tables.find_namespace(uri);
    return space == none && place == 0 && tables.target_namespace == xsd::no_space ? xsd::no_space : space;
}

// The schema that has most of the namespaces, best with the first as its target; among equals, the newest.
std::shared_ptr<const Schema> find_schema(const DecoderInit& init, const DecoderSettings& settings) {
    std::shared_ptr<const Schema> best;
    std::size_t best_score = 1;
    const auto given = settings.resources ? settings.resources->added(ResourceKind::schema)
                                          : std::vector<std::shared_ptr<const Resource>>();
    for (const auto& resource : given) {
        auto schema = std::static_pointer_cast<const Schema>(resource);
        std::size_t score = 0;
        for (std::size_t place = 0; place < init.schemas.size(); ++place) {
            const Index space = namespace_for(schema->tables(), init.schemas[place].uri, place);
            const bool is_target = space == schema->tables().target_namespace;
            if (space == none || (!is_target && is_built_in(init.schemas[place].uri))) continue;
            score += space == xsd::no_space ? 1U : 2U + (is_target ? 1U : 0U);
        }
        if (score < best_score) continue;
        best_score = score;
        best = std::move(schema);
    }
    if (best) return best;
    fail(ErrorCode::missing_resource, "the stream needs the schema for ", init.schemas[0].uri,
         given.empty() ? "; standard BiM is read only with the schema given (--schema)" : ", and another was given");
}

std::vector<std::string> uris_of(const DecoderInit& init) {
    std::vector<std::string> uris;
    uris.reserve(init.schemas.size());
    for (const DecoderInit::Schema& schema : init.schemas) uris.push_back(schema.uri);
    return uris;
}

}  // namespace

Reading::Reading(const DecoderInit& init, const DecoderSettings& settings)
    : schema_(find_schema(init, settings)),
      uris_(uris_of(init)),
      on_warning_(settings.on_warning),
      tables(schema_->tables()),
      limits(settings.limits),
      text(string_simple(tables)),
      description(tables, limits),
      values(tables, codecs(init), prefixes, description) {}

xsd::CodeBook* Reading::book(std::size_t schema) {
    const Index space = namespace_for(tables, uris_[schema], schema);
    return space == none ? nullptr : &books_.try_emplace(space, tables, space).first->second;
}

std::vector<Codec> Reading::codecs(const DecoderInit& init) {
    std::vector<Index> zlib_types;
    for (std::size_t schema = 0; schema < init.schemas.size(); ++schema) {
        for (const DecoderInit::Codec& codec : init.schemas[schema].codecs) {
            const xsd::CodeBook* const codes = book(schema);
            if (codes == nullptr) break;
            if (codec.uri != zlib_codec && codec.uri != zlib_codec_2007) {
                fail(ErrorCode::unsupported, "the stream uses the type codec ", codec.uri, "; only zlib is supported");
            }
            if (codec.types.empty()) zlib_types.push_back(built_in_type(tables, "string"));
            for (const std::uint64_t code : codec.types) {
                if (code >= codes->named_types().size() - 1) fail_stream("a codec is assigned to an unknown type");
                zlib_types.push_back(codes->named_types()[static_cast<std::size_t>(code) + 1]);
            }
        }
    }
    return codec_table(tables, zlib_types);
}

xsd::CodeBook* Reading::read_schema_id(BitReader& in) {
    const Index schema = get_choice(in, uris_.size());
    xsd::CodeBook* const codes = book(schema);
    if (codes == nullptr && skipped_.insert(schema).second && on_warning_) {
        on_warning_(printable("content from " + uris_[schema] + " is skipped, since the schema given lacks it"));
    }
    return codes;
}

}  // namespace bimxml::iso
