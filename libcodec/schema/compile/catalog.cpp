#include "schema/compile/catalog.hpp"

#include <array>
#include <charconv>
#include <set>

#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "bits/file.hpp"

namespace bimxml::xsd {
namespace {

namespace fs = std::filesystem;

std::string unescaped(std::string_view reference) {
    std::string out;
    for (std::size_t at = 0; at < reference.size(); ++at) {
        const std::string_view hex = reference.substr(at + 1, 2);
        unsigned char byte = 0;
        const bool escape = reference[at] == '%' &&
                            std::from_chars(hex.data(), hex.data() + hex.size(), byte, 16).ptr - hex.data() == 2 &&
                            byte != 0;
        out += escape ? static_cast<char>(byte) : reference[at] == '\\' ? '/' : reference[at];
        if (escape) at += 2;
    }
    return out;
}

// The folder that relative references at `node` start from.
fs::path base_folder(const Tree& tree, NodeId node, fs::path folder) {
    std::vector<std::string_view> bases;
    for (; node != Tree::document; node = tree[node].parent) {
        const NodeId base = tree.attribute(node, "base", xml_namespace);
        if (base != no_node) bases.push_back(tree.value(base));
    }
    for (auto base = bases.rbegin(); base != bases.rend(); ++base) {
        if (const auto file = local_file(*base, folder)) folder = file->parent_path();
    }
    return folder;
}

}  // namespace

std::optional<fs::path> local_file(std::string_view reference, const fs::path& folder) {
    for (const std::string_view scheme : {"file://localhost", "file://", "file:"}) {
        if (reference.starts_with(scheme)) return folder / unescaped(reference.substr(scheme.size()));
    }
    const std::size_t mark = reference.find_first_of(":/\\");
    if (mark != std::string_view::npos && reference[mark] == ':') return std::nullopt;
    return (folder / unescaped(reference)).lexically_normal();
}

Tree parse_resource(std::string_view bytes, const fs::path& file, const Limits& limits) {
    try {
        return parse_xml(bytes, limits);
    } catch (const Error& error) {
        const ErrorCode code = error.code() == ErrorCode::limit ? ErrorCode::limit : ErrorCode::bad_resource;
        throw Error(code, error.cause(), error.place()).within({file.string(), 0, {}});
    }
}

Catalog::Catalog(std::vector<fs::path> files, const Limits& limits) {
    std::set<fs::path> seen;
    for (std::size_t next = 0; next < files.size(); ++next) {
        std::error_code ignored;
        const fs::path identity = fs::canonical(files[next], ignored);
        if (!identity.empty() && !seen.insert(identity).second) continue;
        for (fs::path& more : read(files[next], limits)) {
            if (fs::is_regular_file(more, ignored)) files.push_back(std::move(more));
        }
    }
}

std::vector<fs::path> Catalog::read(const fs::path& file, const Limits& limits) {
    const Tree tree = parse_resource(read_file(file), file, limits);
    if (tree.name(tree.root()).local != "catalog") {
        throw Error(ErrorCode::bad_resource, "not an XML catalog", {file.string(), tree[tree.root()].line, {}});
    }
    std::vector<fs::path> more;
    for (NodeId at = tree.root(); at != no_node; at = tree.following(at, tree.root())) {
        if (tree[at].kind != NodeKind::element) continue;
        const fs::path folder = base_folder(tree, at, file.parent_path());
        const NodeId next = tree.attribute(at, "catalog");
        if (next == no_node) {
            add_entry(tree, at, folder);
        } else if (const auto found = local_file(tree.value(next), folder)) {
            more.push_back(*found);
        }
    }
    return more;
}

void Catalog::add_entry(const Tree& tree, NodeId node, const fs::path& folder) {
    struct Kind {
        std::string_view element, key, target;
        Match match;
    };
    constexpr std::array<Kind, 7> kinds{{
        {"uri", "name", "uri", Match::whole},
        {"system", "systemId", "uri", Match::whole},
        {"public", "publicId", "uri", Match::whole},
        {"rewriteURI", "uriStartString", "rewritePrefix", Match::prefix},
        {"rewriteSystem", "systemIdStartString", "rewritePrefix", Match::prefix},
        {"uriSuffix", "uriSuffix", "uri", Match::suffix},
        {"systemSuffix", "systemIdSuffix", "uri", Match::suffix},
    }};
    for (const Kind& kind : kinds) {
        if (tree.name(node).local != kind.element) continue;
        const NodeId key = tree.attribute(node, kind.key);
        const NodeId target = tree.attribute(node, kind.target);
        if (key == no_node || target == no_node) continue;
        entries_.push_back({kind.match, std::string(tree.value(key)), std::string(tree.value(target)), folder});
    }
}

std::optional<fs::path> Catalog::find(std::string_view identifier) const {
    const Entry* best = nullptr;
    for (const Entry& entry : entries_) {
        const bool matches = entry.match == Match::whole    ? identifier == entry.key
                             : entry.match == Match::prefix ? identifier.starts_with(entry.key)
                                                            : identifier.ends_with(entry.key);
        if (!matches) continue;
        if (best == nullptr || std::pair(entry.match, entry.key.size()) > std::pair(best->match, best->key.size())) {
            best = &entry;
        }
    }
    if (best == nullptr) return std::nullopt;
    const std::string_view rest = best->match == Match::prefix ? identifier.substr(best->key.size()) : "";
    return local_file(concat(best->target, rest), best->folder);
}

}  // namespace bimxml::xsd
