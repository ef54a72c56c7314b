#include "schema/compile/compiler.hpp"

#include "schema/compile/complex_types.hpp"
#include "schema/table_file.hpp"

namespace bimxml::xsd {

Bytes compile(std::string_view text, const std::filesystem::path& location, const SchemaSettings& settings) {
    Diagnostics diagnostics(settings.on_warning);
    Sources sources(text, location, settings, diagnostics);
    TableBuilder out;
    const Workspace work{diagnostics, sources, out};

    TypeTree tree(work);
    SimpleTypes simples(work, tree);
    Attributes attributes(work, simples);
    Elements elements(work, tree);
    ComplexTypes types(work, tree, simples, attributes, elements);
    const Range global_attributes = attributes.globals();
    for (Index type = 0; type < out.types.size(); ++type) types.complete(type);
    elements.add_presets(simples);
    sources.report_missing_files();

    const Index target = out.space(sources.target());
    for (const auto& [from, to] : sources.imports()) {
        if (out.has_space(from) && out.has_space(to)) out.imports.push_back({out.space(from), out.space(to)});
    }
    SchemaTables tables = out.tables();
    tables.target_namespace = target;
    tables.global_elements = size_of(sources.definitions(Kind::element));
    tables.global_attributes = global_attributes;
    return write_table_file(tables);
}

}  // namespace bimxml::xsd
