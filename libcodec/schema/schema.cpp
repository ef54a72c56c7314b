#include "bimxml/schema.hpp"

#include "bits/fail.hpp"
#include "bits/file.hpp"
#include "schema/assessor.hpp"
#include "schema/compile/compiler.hpp"
#include "schema/table_file.hpp"

namespace bimxml {

struct Schema::State : xsd::TableFile {
    using TableFile::TableFile;
};

Schema::Schema(std::unique_ptr<State> state) : state_(std::move(state)) {}
Schema::~Schema() = default;

std::shared_ptr<const Schema> Schema::open(const std::filesystem::path& file, const SchemaSettings& settings) {
    const std::string content = read_file(file);
    try {
        return xsd::is_table_file(as_bytes(content)) ? from_bytes(as_bytes(content)) : compile(content, file, settings);
    } catch (const Error& error) {
        throw error.within({file.string(), 0, {}});
    }
}

std::shared_ptr<const Schema> Schema::compile(std::string_view xsd, const std::filesystem::path& location,
                                              const SchemaSettings& settings) {
    return std::shared_ptr<const Schema>(new Schema(std::make_unique<State>(xsd::compile(xsd, location, settings))));
}

std::shared_ptr<const Schema> Schema::from_bytes(ByteView bytes) {
    return std::shared_ptr<const Schema>(new Schema(std::make_unique<State>(Bytes(bytes.begin(), bytes.end()))));
}

const std::shared_ptr<const Schema>& Schema::empty() {
    static const std::shared_ptr<const Schema> schema = compile("<schema xmlns='http://www.w3.org/2001/XMLSchema'/>");
    return schema;
}

void Schema::check(const Tree& document) const {
    xsd::Assessor assessor(tables(), document);
    for (std::vector<xsd::TypedElement> pending{assessor.root()}; !pending.empty();) {
        const xsd::TypedElement element = pending.back();
        pending.pop_back();
        if (element.type == xsd::none) continue;
        assessor.attributes(element);
        const std::vector<xsd::TypedElement>& children = assessor.children(element);
        pending.insert(pending.end(), children.rbegin(), children.rend());
    }
}

Fingerprint Schema::fingerprint() const { return state_->fingerprint(); }
Bytes Schema::save() const { return state_->bytes(); }
const SchemaTables& Schema::tables() const { return state_->tables(); }

}  // namespace bimxml
