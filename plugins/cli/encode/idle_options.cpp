#include "encode/idle_options.hpp"

#include "report.hpp"

namespace bimxml::cli {

bool uses_xpst(const EncoderSettings& settings) {
    const bool has_levels = settings.format == Format::bim || settings.format == Format::xeus;
    return settings.format == Format::xpst || (has_levels && settings.level == Level::best);
}

void warn_of_idle_options(const EncoderSettings& settings, bool is_timed, bool from_stream) {
    const auto check = [](const char* option, bool is_given, bool has_effect, const char* needs) {
        if (is_given && !has_effect) warn(std::string(option) + " has no effect without " + needs);
    };
    const EncoderSettings usual;
    const Format format = settings.format;
    const bool is_xeus = format == Format::xeus;
    check("--subset", settings.xeus.subset, is_xeus, "--format xeus");
    check("--layout", settings.xeus.layout != usual.xeus.layout, is_xeus, "--format xeus");

    const bool is_archive = format == Format::grammar;
    check("--method", settings.grammar.method != usual.grammar.method, is_archive, "--format grammar");
    check("--inner-nodes", settings.grammar.inner_nodes != 0, is_archive, "--format grammar");
    check("--block-size", settings.grammar.block_size != 0, is_archive, "--format grammar");

    const char* const xpst = "--format xpst, or --level best in bim or xeus";
    check("--path-depth", settings.xpst.path_depth != usual.xpst.path_depth, uses_xpst(settings), xpst);
    check("--text-order", settings.xpst.text_order != usual.xpst.text_order, uses_xpst(settings), xpst);
    check("--memory", settings.xpst.memory != usual.xpst.memory, uses_xpst(settings), xpst);

    const bool uses_schema = format == Format::bim || format == Format::iso || settings.strict || from_stream;
    check("--schema", settings.schema != nullptr, uses_schema, "--format bim or iso, or --strict");

    const bool can_embed = is_xeus || (format == Format::bim && settings.schema);
    check("--embed-schema", settings.embed_schema, can_embed, "--schema in the bim format, or --format xeus");
    check("--schema-interval", settings.schema_interval != 0, settings.embed_schema, "--embed-schema");
    check("--key-time", settings.key_time > Time(0), is_timed, "times, as from --rate or --time-path");
    if (is_timed && format == Format::iso) warn("a file of standard BiM drops the documents' times");
}

}  // namespace bimxml::cli
