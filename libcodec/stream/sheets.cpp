#include "stream/sheets.hpp"

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "bits/fail.hpp"
#include "bits/file.hpp"
#include "stream/folders.hpp"
#include "xeus/sheet/loader.hpp"

namespace bimxml {
namespace {

// Only a sheet coded with the sheet for sheets is taken, so loading one never starts a search for another.
Tree decode_sheet(ByteView bytes, bool may_use_xpst) {
    const auto header = read_header(bytes, xeus::sheet_limits());
    if (header && (header->format != Format::xeus || header->attachment_size != 0 || header->model ||
                   header->vocabulary != builtin_sheet("sheet")->fingerprint())) {
        fail(ErrorCode::bad_resource, "this stream is not a sheet coded with the sheet for sheets");
    }
    const auto resources = std::make_shared<Resources>();
    resources->add(builtin_sheet("sheet"));
    DecoderSettings settings;
    settings.resources = resources;
    settings.limits = xeus::sheet_limits();
    if (!may_use_xpst) settings.limits.max_model_memory = 0;
    Tree tree;
    TreeBuilder builder(tree);
    Decoder(settings).decode(bytes, builder);
    return tree;
}

template <bool may_use_xpst = true>
Tree read_sheet(ByteView bytes) {
    return is_stream(bytes) ? decode_sheet(bytes, may_use_xpst) : xeus::parse_sheet(bytes);
}

}  // namespace

std::shared_ptr<const Sheet> Sheet::open(const std::filesystem::path& file) {
    std::error_code ignored;
    if (!exists(file, ignored) || is_directory(file, ignored)) {
        if (auto builtin = builtin_sheet(file.string())) return builtin;
    }
    return xeus::load_sheet(as_bytes(read_file(file)), file, read_sheet);
}

std::shared_ptr<const Sheet> Sheet::from_bytes(ByteView bytes) { return xeus::load_sheet(bytes, {}, read_sheet); }

std::shared_ptr<const Sheet> load_embedded_sheet(ByteView bytes) {
    return xeus::load_sheet(bytes, {}, read_sheet<false>);
}

Bytes Sheet::save() const {
    EncoderSettings settings;
    settings.format = Format::xeus;
    settings.sheet = builtin_sheet("sheet");
    settings.strip = true;
    return Encoder(settings).encode_single(text());
}

std::shared_ptr<const Sheet> sheet_for_root(const Name& root) {
    for (const std::string_view name : builtin_sheet_names()) {
        if (auto sheet = builtin_sheet(name); sheet->parts().rules.has_root(root)) return sheet;
    }
    for (const std::filesystem::path& file : resource_files(ResourceKind::sheet)) {
        auto sheet = std::static_pointer_cast<const Sheet>(try_open(file, ResourceKind::sheet));
        if (sheet && !sheet->parts().reads && sheet->parts().rules.has_root(root)) return sheet;
    }
    return builtin_sheet("generic");
}

}  // namespace bimxml
