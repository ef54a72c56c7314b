#include "bim/iso/value_writer.hpp"

#include <libxml/xmlschemastypes.h>

#include <array>

#include "bim/iso/time_codecs.hpp"
#include "schema/lexical.hpp"
#include "xml/characters.hpp"

namespace bimxml::iso {
namespace {

using xsd::Primitive;
using xsd::Simple;

constexpr std::string_view not_enumerated = "is not one of the values that its type lists";
constexpr std::uint32_t most_filler_items = 1 << 20;

// The built-in types that travel as text and still have a form to keep to.
bool has_lexical_form(std::string_view name) {
    constexpr auto names =
        std::to_array<std::string_view>({"dateTime", "date", "time", "duration", "gYear", "gYearMonth", "gMonth",
                                         "gMonthDay", "gDay", "language", "NMTOKEN", "Name", "NCName"});
    return std::find(names.begin(), names.end(), name) != names.end();
}

// `type` is NUL-terminated.
bool has_form_of(std::string_view type, const std::string& text) {
    [[maybe_unused]] static const bool once = (xmlSchemaInitTypes(), true);
    const auto as_xml = [](std::string_view string) { return as_bytes(string).data(); };
    xmlSchemaType* const checker = xmlSchemaGetPredefinedType(as_xml(type), as_xml(xsd::schema_namespace));
    return checker == nullptr || xmlSchemaValidatePredefinedType(checker, as_xml(text), nullptr) == 0;
}

// The bits of a value, for types where equal values have equal bits.
std::optional<Bytes> bits_of(const Simple& simple, std::string_view text) {
    BitWriter bits;
    const bool real = simple.primitive == Primitive::float32 || simple.primitive == Primitive::float64;
    if ((real ? put_real(bits, simple, text) : put_binary(bits, simple, text)).failed()) return std::nullopt;
    return bits.finish();
}

}  // namespace

bool is_same_value(const Simple& simple, std::string_view a, std::string_view b) {
    const auto same = [](const auto& x, const auto& y) { return x && x == y; };
    if (xsd::normalised(a, simple.white_space) == xsd::normalised(b, simple.white_space)) return true;
    switch (simple.primitive) {
    case Primitive::boolean:
        return same(xsd::parse_boolean(a), xsd::parse_boolean(b));
    case Primitive::integer:
        return xsd::parse_integer(a) && same(plain_decimal(a), plain_decimal(b));
    case Primitive::decimal:
        return same(plain_decimal(a), plain_decimal(b));
    case Primitive::float32:
    case Primitive::float64:
    case Primitive::hex_binary:
    case Primitive::base64_binary:
        return same(bits_of(simple, a), bits_of(simple, b));
    case Primitive::union_of:
        return trimmed(a) == trimmed(b);
    default:
        return false;
    }
}

Index ValueWriter::find_enumerated(const Simple& simple, std::string_view text) const {
    const auto values = slice(tables_.indices, simple.enumeration);
    auto found =
        std::partition_point(values.begin(), values.end(), [&](Index value) { return tables_.string(value) < text; });
    if (found == values.end() || tables_.string(*found) != text) {
        found = std::find_if(values.begin(), values.end(),
                             [&](Index value) { return is_same_value(simple, text, tables_.string(value)); });
    }
    return found == values.end() ? none : static_cast<Index>(found - values.begin());
}

Written ValueWriter::check_text(const Simple& simple, std::string_view text) const {
    if (simple.enumeration.count != 0) {
        return find_enumerated(simple, text) == none ? Written::invalid(not_enumerated) : Written{};
    }
    if (simple.primitive == Primitive::decimal)
        return plain_decimal(text) ? Written{} : Written::invalid("is not a decimal");
    if (simple.primitive == Primitive::qname) return {"", ErrorCode::invalid_document, false, true};
    const std::string plain = xsd::normalised(text, simple.white_space);
    if (character_count(plain) < simple.min_length || character_count(plain) > simple.max_length) {
        return Written::invalid("has the wrong length");
    }
    for (Index type = simple.type; type != xsd::any_type; type = tables_.types[type].base) {
        const Index name = tables_.types[type].name;
        if (name == none || tables_.uri(name) != xsd::schema_namespace || !has_lexical_form(tables_.local(name)))
            continue;
        return has_form_of(tables_.local(name), plain) ? Written{}
                                                       : Written::invalid(concat("is not an xs:", tables_.local(name)));
    }
    return {};
}

Written ValueWriter::write_text(Index simple, std::string_view text, Draft& out) const {
    if (codecs_[simple] == Codec::zlib) {
        out.pack(text);
    } else {
        put_v5(out.bits(), text.size());
        put_octets(out.bits(), text);
    }
    return check_text(tables_.simples[simple], text);
}

// Recursive; loading bounds the depth of simple types.
Written ValueWriter::write(Index index, std::string_view text, Draft& out) const {
    const Simple& simple = tables_.simples[index];
    switch (codecs_[index]) {
    case Codec::text:
    case Codec::zlib:
        return write_text(index, text, out);
    case Codec::enumeration: {
        const Index code = find_enumerated(simple, text);
        if (code == none) return Written::invalid(not_enumerated);
        put_choice(out.bits(), code, simple.enumeration.count);
        return Written::as(tables_.string(tables_.indices[simple.enumeration.first + code]) == text);
    }
    case Codec::boolean: {
        const std::optional<bool> value = xsd::parse_boolean(text);
        put_flag(out.bits(), value.value_or(false));
        return value ? Written::as(text == "true" || text == "false") : Written::invalid("is not a boolean");
    }
    case Codec::integer:
        return put_integer(out.bits(), simple, text);
    case Codec::real:
        return put_real(out.bits(), simple, text);
    case Codec::binary:
        return put_binary(out.bits(), simple, text);
    case Codec::time_point:
        return put_time_point(out.bits(), text);
    case Codec::time_span:
        return put_time_span(out.bits(), text);
    case Codec::list:
        return write_list(simple, text, out);
    case Codec::union_of:
        return write_union(simple, text, out);
    default:
        return Written::unsupported(unknown_codec);
    }
}

Written ValueWriter::write_list(const Simple& simple, std::string_view text, Draft& out) const {
    const std::vector<std::string_view> items = words_of(text);
    if (items.size() < simple.min_length || items.size() > simple.max_length) {
        return Written::invalid("has the wrong number of items");
    }
    put_count(out.bits(), items.size(), simple.min_length, simple.max_length);
    Written all = Written::as(xsd::normalised(text, xsd::WhiteSpace::collapse) == text);
    for (const std::string_view item : items) {
        Written one = write(simple.item, item, out);
        if (one.failed())
            return {concat("has the item '", item.substr(0, 60), "', which ", one.fault), one.code, false, false};
        all.respelled |= one.respelled;
        all.loses_binding |= one.loses_binding;
    }
    return all;
}

// Patterns and the bounds of floats are not checked. So a member that has them may not be the value's true type, and
// gives way to a later one that keeps the spelling.
Written ValueWriter::write_union(const Simple& simple, std::string_view text, Draft& out) const {
    Written best = Written::invalid("fits no member of its union type");
    Draft chosen;
    const auto members = slice(tables_.indices, simple.members);
    for (Index code = 0; code < members.size(); ++code) {
        Draft trial;
        put_choice(trial.bits(), code, members.size());
        const Written result = write(members[code], text, trial);
        if (result.failed() && result.code == ErrorCode::unsupported && best.failed()) best = result;
        if (result.failed() || (!best.failed() && result.respelled)) continue;
        const bool first = best.failed();
        best = result;
        chosen = std::move(trial);
        const Codec codec = codecs_[members[code]];
        const bool doubtful = (tables_.simples[members[code]].flags & xsd::flag::patterned) != 0 ||
                              codec == Codec::real || codec == Codec::list || codec == Codec::union_of;
        if (!first || !result.respelled || !doubtful) break;
    }
    out.append(chosen);
    return best;
}

void ValueWriter::write_filler(Index index, Draft& out) const {
    const Simple& simple = tables_.simples[index];
    switch (codecs_[index]) {
    case Codec::enumeration:
        return put_choice(out.bits(), 0, simple.enumeration.count);
    case Codec::binary:
        return put_v5(out.bits(), 0);
    case Codec::union_of:
        put_choice(out.bits(), 0, simple.members.count);
        return write_filler(tables_.indices[simple.members.first], out);
    case Codec::list:
        if (simple.min_length > most_filler_items) fail(ErrorCode::limit, "a missing list needs too many items");
        put_count(out.bits(), simple.min_length, simple.min_length, simple.max_length);
        for (std::uint32_t i = 0; i < simple.min_length; ++i) write_filler(simple.item, out);
        return;
    case Codec::text:
    case Codec::zlib:
    case Codec::time_point:
        write(index, "", out);
        return;
    default:
        const std::string number = concat(simple.has_minimum != 0 ? simple.minimum : simple.maximum);
        const Written result = write(index, codecs_[index] == Codec::time_span ? "P" : number, out);
        if (result.failed()) fail(ErrorCode::unsupported, "a missing value ", result.fault);
    }
}

}  // namespace bimxml::iso
