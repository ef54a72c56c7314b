#include "schema/table_file.hpp"

#include "bits/bytes.hpp"
#include "schema/verify.hpp"

namespace bimxml::xsd {
namespace {

constexpr std::string_view magic = "BIMS";
constexpr std::uint32_t version = 1;
constexpr std::uint32_t optional_section = 0x80000000;
constexpr std::size_t header_size = 8;
constexpr bool big_endian = std::endian::native == std::endian::big;

struct Summary {
    Index target_namespace = 0;
    std::uint32_t global_elements = 0;
    Range global_attributes;
};

// Records lie in the file as they do in memory, so their fields are part of the format.
static_assert(sizeof(Summary) == 16 && sizeof(String) == 8 && sizeof(QName) == 8 && sizeof(Type) == 56 &&
              sizeof(Element) == 24 && sizeof(AttributeUse) == 20 && sizeof(State) == 12 && sizeof(Transition) == 12 &&
              sizeof(Simple) == 72 && sizeof(Particle) == 28 && sizeof(Wildcard) == 16 && sizeof(Import) == 8);

// In the order of the file. The pool comes before them, so that reading a little past it is harmless.
template <class Tables, class Visit>
void for_each_table(Tables& tables, const Visit& visit) {
    visit(tables.strings);
    visit(tables.namespaces);
    visit(tables.names);
    visit(tables.types);
    visit(tables.elements);
    visit(tables.attribute_uses);
    visit(tables.states);
    visit(tables.transitions);
    visit(tables.simples);
    visit(tables.indices);
    visit(tables.particles);
    visit(tables.wildcards);
    visit(tables.imports);
}

constexpr std::size_t padded(std::size_t size) { return (size + 7) & ~std::size_t{7}; }

// Turns records from the file's byte order into the machine's, or back.
template <class Record>
void swap_byte_order(std::span<std::uint8_t> bytes) {
    if constexpr (big_endian && sizeof(Record) > 1) {
        for (std::size_t at = 0, size = 4; at < bytes.size(); at += size) {
            const std::size_t field = at % sizeof(Record);
            const bool wide = field == offsetof(Simple, minimum) || field == offsetof(Simple, maximum);
            size = std::is_same_v<Record, Simple> && wide ? 8 : 4;
            std::reverse(bytes.data() + at, bytes.data() + at + size);
        }
    }
}

template <class Record>
void put_section(Bytes& out, std::uint32_t id, std::span<const Record> records) {
    static_assert(std::has_unique_object_representations_v<Record>);
    put_fixed(out, id, 4);
    put_fixed(out, records.size_bytes(), 4);
    put_bytes(out, {reinterpret_cast<const std::uint8_t*>(records.data()), records.size_bytes()});
    swap_byte_order<Record>(std::span(out).last(records.size_bytes()));
    out.resize(padded(out.size()));
}

class SectionReader {
public:
    explicit SectionReader(std::span<std::uint8_t> bytes) : rest_(bytes) {}

    template <class Record>
    std::span<const Record> table() {
        const Section section = next();
        if (section.id != ++expected_ || section.bytes.size() % sizeof(Record) != 0)
            fail_tables("a table is malformed");
        swap_byte_order<Record>(section.bytes);
        return {reinterpret_cast<const Record*>(section.bytes.data()), section.bytes.size() / sizeof(Record)};
    }

    void skip_optional_tables() {
        while (!rest_.empty()) {
            const std::uint32_t id = next().id;
            if (id < optional_section) {
                fail(ErrorCode::bad_resource, "the compiled schema needs table ", id, ", which this release lacks");
            }
        }
    }

    std::size_t remaining() const { return rest_.size(); }

private:
    struct Section {
        std::uint32_t id = 0;
        std::span<std::uint8_t> bytes;
    };

    Section next() {
        if (rest_.size() < 8) fail_tables("a table is missing");
        const std::uint64_t head = load_le64(rest_.data());
        const auto size = static_cast<std::size_t>(head >> 32);
        if (size > rest_.size() - 8 || padded(size) > rest_.size() - 8) fail_tables("a table runs past the end");
        const Section section{static_cast<std::uint32_t>(head), rest_.subspan(8, size)};
        rest_ = rest_.subspan(8 + padded(size));
        return section;
    }

    std::span<std::uint8_t> rest_;
    std::uint32_t expected_ = 0;
};

// Returns the checksum.
std::uint32_t check_frame(ByteView file) {
    if (!is_table_file(file)) fail(ErrorCode::bad_resource, "not a compiled schema");
    if (file.size() < header_size + 4) fail_tables("it is cut short");
    const std::uint64_t found = load_le64(file.data()) >> 32;
    if (found != version) {
        fail(ErrorCode::bad_resource, "the compiled schema has version ", found, ", and this release reads ", version);
    }
    const std::uint32_t sum = checksum(file.first(file.size() - 4));
    if (sum != ByteReader(file.last(4)).fixed(4)) fail_tables("its checksum is wrong");
    return sum;
}

}  // namespace

bool is_table_file(ByteView bytes) { return as_text(bytes).starts_with(magic); }

Bytes write_table_file(const SchemaTables& tables) {
    Bytes out(magic.begin(), magic.end());
    put_fixed(out, version, 4);
    const Summary summary{tables.target_namespace, tables.global_elements, tables.global_attributes};
    std::uint32_t id = 0;
    put_section(out, ++id, std::span(&summary, 1));
    put_section(out, ++id, as_bytes(tables.pool));
    for_each_table(tables, [&](auto table) { put_section(out, ++id, table); });
    put_fixed(out, checksum(out), 4);
    return out;
}

TableFile::TableFile(Bytes bytes) : bytes_(std::move(bytes)), fingerprint_(check_frame(bytes_)) {
    if (big_endian) swapped_ = bytes_;
    const std::size_t end = bytes_.size() - 4;
    SectionReader reader(std::span(big_endian ? swapped_ : bytes_).first(end).subspan(header_size));
    const auto summary = reader.table<Summary>();
    if (summary.size() != 1) fail_tables("its summary is malformed");
    tables_.target_namespace = summary[0].target_namespace;
    tables_.global_elements = summary[0].global_elements;
    tables_.global_attributes = summary[0].global_attributes;
    tables_.pool = as_text(reader.table<std::uint8_t>());
    for_each_table(tables_, [&]<class Record>(std::span<const Record>& table) { table = reader.table<Record>(); });
    if (reader.remaining() != 0) fingerprint_ = checksum(ByteView(bytes_).first(end - reader.remaining()));
    reader.skip_optional_tables();
    verify_and_index(tables_);
}

}  // namespace bimxml::xsd
