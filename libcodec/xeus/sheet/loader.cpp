#include "xeus/sheet/loader.hpp"

#include "bimxml/xml.hpp"
#include "bits/file.hpp"
#include "xeus/sheet/compiler.hpp"

namespace bimxml::xeus {
namespace {

// Bounds the recursion through <extends> and <reads>.
constexpr unsigned max_nesting = 8;

class Loader {
public:
    Loader(Tree& tree, std::filesystem::path file, SheetParser parse, unsigned nesting)
        : tree_(tree), file_(std::move(file)), parse_(parse), nesting_(nesting) {}

    static std::shared_ptr<const Sheet> load(ByteView bytes, const std::filesystem::path& file, SheetParser parse,
                                             unsigned nesting) {
        try {
            Tree tree = parse(bytes);
            if (tree.root() == no_node) fail(ErrorCode::bad_resource, "this stream holds no sheet");
            return Loader(tree, file, parse, nesting).build(Source(tree, tree.root()));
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
        if (const auto inner = link.child("xeus")) return Loader(tree_, file_, parse_, nesting_ + 1).build(*inner);
        const std::string href(link.get("href"));
        const std::filesystem::path beside = file_.parent_path() / href;
        std::error_code ignored;
        if (file_.empty() || !is_regular_file(beside, ignored) || equivalent(beside, file_, ignored)) {
            if (auto builtin = builtin_sheet(href)) return builtin;
            link.refuse("'", href, "' is neither another sheet beside this one nor a built-in sheet");
        }
        auto base = load(as_bytes(read_file(beside)), beside, parse_, nesting_ + 1);
        const Tree copy = parse_xml(base->text());
        tree_.copy(copy, copy.root(), link.node());
        return base;
    }

    Tree& tree_;
    std::filesystem::path file_;
    SheetParser parse_;
    unsigned nesting_;
};

}  // namespace

Limits sheet_limits() {
    Limits limits;
    limits.max_depth = 64;
    limits.max_document_size = limits.max_unit_size = 16U << 20;
    return limits;
}

Tree parse_sheet(ByteView xml) { return parse_xml(as_text(xml), sheet_limits()); }

std::shared_ptr<const Sheet> load_sheet(ByteView bytes, const std::filesystem::path& file, SheetParser parse) {
    return Loader::load(bytes, file, parse, 0);
}

}  // namespace bimxml::xeus
