#include "schema/compile/sources.hpp"

#include "bits/file.hpp"
#include "schema/compile/built_in.hpp"
#include "schema/compile/syntax.hpp"
#include "schema/lexical.hpp"
#include "schema/verify.hpp"
#include "xml/characters.hpp"

namespace bimxml::xsd {
namespace {

namespace fs = std::filesystem;

constexpr std::array<std::string_view, 5> kind_names{"type", "element", "attribute", "group", "attributeGroup"};

std::optional<std::size_t> kind_of(XsdNode definition) {
    const std::string_view name = definition.kind();
    if (name == "complexType" || name == "simpleType") return 0;
    const auto* const found = std::find(kind_names.begin() + 1, kind_names.end(), name);
    if (found == kind_names.end()) return std::nullopt;
    return static_cast<std::size_t>(found - kind_names.begin());
}

bool is_built_in(std::string_view space) {
    return space == xml_namespace || space == xsi_namespace || is_schema_namespace(space);
}

std::string how_to_map(std::string_view identifier) {
    return concat("; nothing is fetched, so map it to a local file in an XML catalog (--catalog): <uri name=\"",
                  identifier, R"(" uri="FILE"/>)");
}

fs::path identity_of(const fs::path& file) {
    std::error_code ignored;
    return fs::canonical(file, ignored);
}

}  // namespace

Sources::Sources(std::string_view text, const fs::path& location, const SchemaSettings& settings,
                 Diagnostics& diagnostics)
    : limits_(settings.limits), diagnostics_(diagnostics), catalog_(settings.catalogs, settings.limits) {
    const XsdDocument& first = add_document(text, location);
    followed_.emplace(identity_of(location), first.target);
    read_document(first);
    limits_ = {};
    for (const std::string& built_in : built_in_documents(dated_xml_schema_)) {
        read_document(add_document(built_in, "(built in)"));
    }
}

XsdDocument& Sources::add_document(std::string_view text, const fs::path& file) {
    XsdDocument& document =
        documents_.emplace_back(XsdDocument{file, parse_resource(text, file, limits_), "", false, no_node});
    const XsdNode root{&document, document.tree.root()};
    const Name& name = document.tree.name(root.id);
    if (name.local != "schema" || !is_schema_namespace(name.uri)) {
        throw Error(ErrorCode::bad_resource,
                    concat("not an XML Schema: the root element is {", name.uri, "}", name.local), root.place());
    }
    if (name.uri != schema_namespace) diagnostics_.warn(root, "the draft ", name.uri, " is read as XML Schema 1.0");
    diagnostics_.spend(document.tree.id_count() / 4);
    document.target = root.get("targetNamespace");
    document.open_content = root.child("defaultOpenContent").id;
    check_syntax(document, diagnostics_);
    return document;
}

// Recursive; Nesting bounds the depth.
void Sources::read_document(const XsdDocument& document) {
    const XsdNode root{&document, document.tree.root()};
    const Diagnostics::Nesting nesting(diagnostics_, root);
    const std::vector<XsdNode> children = root.children();
    // Definitions come first, so that a file which refers back to this one can redefine them.
    for (const XsdNode child : children) define(child, false);
    for (const XsdNode child : children) {
        const std::string_view kind = child.kind();
        const bool replaces = kind == "redefine" || kind == "override";
        if (replaces || kind == "include" || kind == "import") follow(child);
        if (kind == "override") diagnostics_.warn(child, "xs:override is XML Schema 1.1; it replaces the definitions");
        if (!replaces) continue;
        for (const XsdNode definition : child.children()) define(definition, true);
    }
}

void Sources::follow(XsdNode reference) {
    const bool import = reference.kind() == "import";
    const std::string space(import ? reference.get("namespace") : reference.document->target);
    if (import) imports_.emplace(reference.document->target, space);
    if (import && is_schema_namespace(space)) return;
    const std::optional<fs::path> file = locate(reference, space);
    if (!file || !followed_.emplace(identity_of(*file), space).second) return;
    XsdDocument& document = add_document(read_file(*file), *file);
    if (document.target.empty() && !space.empty()) {
        document.target = space;
        document.chameleon = true;
    } else if (document.target != space) {
        diagnostics_.warn(reference, file->string(), " has the target namespace '", document.target, "', not '", space,
                          "'");
        if (!followed_.emplace(identity_of(*file), document.target).second) return;
    }
    read_document(document);
}

std::optional<fs::path> Sources::locate(XsdNode reference, std::string_view space) {
    const std::string_view location = reference.get("schemaLocation");
    // No catalog changes a built-in namespace, so that leaving the catalog out cannot change the fingerprint unseen.
    const bool mappable = !is_built_in(space);
    const auto mapped = location.empty() || !mappable ? std::nullopt : catalog_.find(location);
    const auto beside = location.empty() ? std::nullopt : local_file(location, reference.document->file.parent_path());
    const auto by_namespace = reference.kind() == "import" && mappable ? catalog_.find(space) : std::nullopt;
    for (const auto& file : {mapped, beside, by_namespace}) {
        std::error_code ignored;
        if (file && fs::is_regular_file(*file, ignored)) return file;
    }
    if (is_built_in(space)) {
        dated_xml_schema_ |= location.ends_with("/2001/03/xml.xsd") || location.ends_with("/2000/10/xml.xsd");
    } else if (location.empty()) {
        missing_.push_back(
            {reference, std::string(space), concat("the import of '", space, "' names no file", how_to_map(space))});
    } else {
        const auto& tried = mapped ? mapped : beside;
        const std::string where = tried && *tried != location ? concat(" (", tried->string(), ")") : "";
        missing_.push_back(
            {reference, std::string(space), concat("cannot find ", location, where, how_to_map(location))});
    }
    return std::nullopt;
}

void Sources::define(XsdNode definition, bool replace) {
    const std::optional<std::size_t> kind = kind_of(definition);
    if (!kind) return;
    const std::string_view local = definition.get("name");
    const std::string& space = definition.document->target;
    if (!is_ncname(local) || (definition.kind() == "attribute" && space.empty() && local == "xmlns")) {
        diagnostics_.warn(definition, "'", local, "' cannot be the name of a top-level ", definition.kind());
        return;
    }
    const auto [entry, added] = definitions_[*kind].emplace(expanded_name(space, local), definition);
    if (added) return;
    const XsdNode earlier = entry->second;
    if (space == schema_namespace) {
        entry->second = definition;  // the built-in types are read last, and win over a schema for schemas
    } else if (replace) {
        originals_[definition] = earlier;
        entry->second = definition;
    } else if (!is_built_in(space) &&
               !equal(earlier.document->tree, earlier.id, definition.document->tree, definition.id)) {
        diagnostics_.warn(definition, "the ", definition.kind(), " ", local, " is defined twice; the first one counts");
    }
}

XsdNode Sources::find(Kind kind, std::string_view name) const {
    const auto found = definitions(kind).find(name);
    return found == definitions(kind).end() ? XsdNode{} : found->second;
}

// Within a redefinition, outside the declarations in it, its own name means what it redefines.
XsdNode Sources::redefined(XsdNode found, XsdNode from) const {
    if (originals_.empty()) return found;
    for (; from && from.kind() != "element" && from.kind() != "attribute"; from = from.parent()) {
        const auto original = originals_.find(from);
        if (original != originals_.end() && kind_of(from) == kind_of(found) && from.get("name") == found.get("name") &&
            from.document->target == found.document->target) {
            return original->second;
        }
    }
    return found;
}

XsdNode Sources::resolve(Kind kind, std::string_view qname, XsdNode from) {
    const std::optional<std::string> name = from.expand(qname);
    if (const XsdNode found = name ? find(kind, *name) : XsdNode{}) return redefined(found, from);
    const std::string_view what = kind_names[static_cast<std::size_t>(kind)];
    for (const Missing& missing : missing_) {
        if (!name || missing.space != split_name(*name).qualifier) continue;
        throw Error(ErrorCode::bad_resource, concat("the ", what, " ", qname, " is not defined: ", missing.cause),
                    missing.at.place());
    }
    const auto [prefix, local] = split_name(qname);
    if (kind == Kind::type && name == expanded_name(schema_namespace, local) && !stand_in_for(local).empty()) {
        diagnostics_.warn(from, "xs:", local, " is XML Schema 1.1; taking xs:", stand_in_for(local));
        return find(kind, expanded_name(schema_namespace, stand_in_for(local)));
    }
    // A forgotten prefix is the usual fault.
    for (const std::string_view space : {std::string_view(from.document->target), schema_namespace}) {
        const XsdNode found = prefix.empty() || !name ? find(kind, expanded_name(space, local)) : XsdNode{};
        if (!found) continue;
        diagnostics_.warn(from, "the ", what, " ", qname, " is not defined; taking the one in ", space);
        return redefined(found, from);
    }
    diagnostics_.warn(from, "the ", what, " ", qname, " is not defined; treated as open content");
    return {};
}

void Sources::report_missing_files() {
    for (const Missing& missing : missing_) {
        if (!missing.at.get("schemaLocation").empty()) diagnostics_.warn(missing.at, missing.cause);
    }
}

}  // namespace bimxml::xsd
