#include "xeus/sheet/loader.hpp"

#include "bimxml/decoder.hpp"
#include "bimxml/xml.hpp"
#include "bits/file.hpp"
#include "xeus/sheet/compiler.hpp"

namespace bimxml::xeus {
namespace {

// Bounds the recursion through <extends> and <reads>.
constexpr unsigned max_nesting = 8;

Limits sheet_limits() {
    Limits limits;
    limits.max_depth = 64;
    limits.max_document_size = limits.max_unit_size = 16U << 20;
    return limits;
}

// Only a sheet coded with the sheet for sheets is taken, so loading one never starts a search for another.
Tree decode_sheet(ByteView bytes) {
    const auto header = read_header(bytes, sheet_limits());
    if (header && (header->format != Format::xeus || header->attachment_size != 0 || header->model ||
                   header->vocabulary != builtin_sheet("sheet")->fingerprint())) {
        fail(ErrorCode::bad_resource, "this stream is not a sheet coded with the sheet for sheets");
    }
    const auto resources = std::make_shared<Resources>();
    resources->add(builtin_sheet("sheet"));
    DecoderSettings settings;
    settings.resources = resources;
    settings.limits = sheet_limits();
    Tree tree;
    TreeBuilder builder(tree);
    Decoder(settings).decode(bytes, builder);
    return tree;
}

class Loader {
public:
    Loader(Tree& tree, std::filesystem::path file, unsigned nesting)
        : tree_(tree), file_(std::move(file)), nesting_(nesting) {}

    static std::shared_ptr<const Sheet> load(ByteView bytes, const std::filesystem::path& file, unsigned nesting) {
        try {
            Tree tree = is_stream(bytes) ? decode_sheet(bytes) : parse_xml(as_text(bytes), sheet_limits());
            if (tree.root() == no_node) fail(ErrorCode::bad_resource, "this stream holds no sheet");
            return Loader(tree, file, nesting).build(Source(tree, tree.root()));
        } catch (const Error& error) {
            const ErrorCode code = error.code() == ErrorCode::io ? ErrorCode::io : ErrorCode::bad_resource;
            throw Error(code, error.cause(), error.place()).within({file.string(), 0, {}});
        }
    }

private:
    std::shared_ptr<const Sheet> build(const Source& sheet) {
        if (sheet.name() != "xeus" || !tree_.name(sheet.node()).uri.empty()) {
            sheet.refuse("a sheet's root is <xeus> in no namespace, and this is <", sheet.name(), ">");
        }
        sheet.option("version", "1");
        sheet.allow("version", "head body");
        auto parts = std::make_unique<SheetParts>();
        if (const auto head = sheet.child("head")) read_bases(*head, *parts);
        compile_sheet(sheet, *parts);
        parts->text = to_xml(tree_, sheet.node() == tree_.root() ? Tree::document : sheet.node());
        return std::make_shared<const Sheet>(std::move(parts));
    }

    void read_bases(const Source& head, SheetParts& parts) {
        if (const auto extends = head.child("extends")) {
            extends->allow("href", "xeus");
            parts.extends = resolve(*extends);
        }
        if (const auto reads = head.child("reads")) {
            reads->allow("href others", "xeus");
            parts.keeps_others = reads->option("others", "drop keep") == 1;
            parts.reads = resolve(*reads);
        }
    }

    std::shared_ptr<const Sheet> resolve(const Source& link) {
        if (nesting_ == max_nesting)
            link.refuse("sheets build on each other in a circle, or over ", max_nesting, " deep");
        if (const auto inner = link.child("xeus")) return Loader(tree_, file_, nesting_ + 1).build(*inner);
        const std::string href(link.get("href"));
        const std::filesystem::path beside = file_.parent_path() / href;
        std::error_code ignored;
        if (file_.empty() || !is_regular_file(beside, ignored) || equivalent(beside, file_, ignored)) {
            if (auto builtin = builtin_sheet(href)) return builtin;
            link.refuse("'", href, "' is neither another sheet beside this one nor a built-in sheet");
        }
        auto base = load(as_bytes(read_file(beside)), beside, nesting_ + 1);
        const Tree copy = parse_xml(base->text());
        tree_.copy(copy, copy.root(), link.node());
        return base;
    }

    Tree& tree_;
    std::filesystem::path file_;
    unsigned nesting_;
};

std::vector<std::filesystem::path> sheet_files(const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> files;
    std::error_code error;
    for (std::filesystem::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
        if (at->path().extension() == ".sheet") files.push_back(at->path());
    }
    std::sort(files.begin(), files.end());
    return files;
}

// A faulty file in a shared folder must not stop other documents from being coded.
std::shared_ptr<const Sheet> open_if_sound(const std::filesystem::path& file) {
    try {
        return Sheet::open(file);
    } catch (const Error&) {
        return nullptr;
    }
}

}  // namespace

std::shared_ptr<const Sheet> load_sheet(ByteView bytes, const std::filesystem::path& file) {
    return Loader::load(bytes, file, 0);
}

std::shared_ptr<const Sheet> sheet_for_root(const Name& root) {
    for (const std::string_view name : builtin_sheet_names()) {
        if (auto sheet = builtin_sheet(name); sheet->parts().rules.has_root(root)) return sheet;
    }
    for (const std::filesystem::path& folder : search_folders()) {
        for (const std::filesystem::path& file : sheet_files(folder)) {
            auto sheet = open_if_sound(file);
            if (sheet && !sheet->parts().reads && sheet->parts().rules.has_root(root)) return sheet;
        }
    }
    return builtin_sheet("generic");
}

}  // namespace bimxml::xeus
