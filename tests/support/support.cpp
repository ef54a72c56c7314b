#include "support/support.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>

#include "bimxml/xml.hpp"
#include "bits/fail.hpp"

namespace bimxml::test {
namespace {

std::string spelled(const Name& name) { return concat("{", name.uri, "}", name.prefix, ":", name.local); }

}  // namespace

std::filesystem::path source_file(std::string_view relative) {
    return std::filesystem::path(BIMXML_SOURCE_DIR) / relative;
}

TempDir::TempDir() {
    std::string pattern = std::filesystem::temp_directory_path() / "bimxml-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot create " + pattern);
    path_ = pattern;
}

TempDir::~TempDir() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path TempDir::write(std::string_view name, std::string_view content) const {
    std::filesystem::path file = path_ / name;
    std::filesystem::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << content;
    return file;
}

void Trace::start_document(const DocumentInfo& info) {
    const Declaration& said = info.declaration;
    out_ =
        said.present ? concat("[xml ", said.version_1_1 ? "1.1 " : "1.0 ", static_cast<int>(said.standalone), "]") : "";
    timings.push_back(info.timing);
}

void Trace::end_document() { documents.push_back(out_); }

void Trace::start_element(const StartTag& tag) {
    std::vector<std::string> parts;
    for (const Binding& binding : tag.bindings) parts.push_back(concat(" xmlns:", binding.prefix, "=", binding.uri));
    for (const Attribute& each : tag.attributes)
        parts.push_back(concat(" ", spelled(*each.name), "=", each.value.text));
    std::sort(parts.begin(), parts.end());
    out_ += "[start " + spelled(*tag.name);
    for (const std::string& part : parts) out_ += part;
    out_ += "]";
}

void Trace::end_element(const Name& name) { out_ += concat("[end ", spelled(name), "]"); }
void Trace::text(std::string_view text) { out_ += text; }
void Trace::cdata(std::string_view content) { out_ += concat("[cdata ", content, "]"); }
void Trace::comment(std::string_view text) { out_ += concat("[comment ", text, "]"); }
void Trace::doctype(std::string_view text) { out_ += concat("[doctype ", text, "]"); }
void Trace::entity_reference(std::string_view name) { out_ += concat("[entity ", name, "]"); }

void Trace::processing_instruction(std::string_view target, std::string_view data) {
    out_ += concat("[pi ", target, "|", data, "]");
}

std::string trace_of(std::string_view xml) {
    Trace trace;
    XmlReader().read(xml, trace);
    return trace.documents.at(0);
}

std::string trace_of(const Tree& tree) {
    Trace trace;
    tree.replay(trace);
    return trace.documents.at(0);
}

std::vector<std::string> traces_of(std::string_view text) {
    std::vector<std::string> all = documents_of(text);
    for (std::string& each : all) each = trace_of(each);
    return all;
}

DecoderSettings knowing(const std::shared_ptr<const Resource>& resource, const Limits& limits) {
    const auto resources = std::make_shared<Resources>();
    resources->add(resource);
    DecoderSettings settings;
    settings.resources = resources;
    settings.limits = limits;
    return settings;
}

Error error_of(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error;
    }
    throw std::logic_error("no Error was thrown");
}

}  // namespace bimxml::test
