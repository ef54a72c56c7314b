#include "values/word_syntax.hpp"

#include "values/number_syntax.hpp"

namespace bimxml {
namespace {

using xsd::Primitive;

constexpr std::array<std::string_view, 4> booleans{"false", "true", "0", "1"};
constexpr std::uint64_t widest_range = 128;
constexpr std::size_t most_members = 16;

// How many words a type has itself.
std::uint64_t word_count(const xsd::Simple& type) {
    if (type.enumeration.count != 0) return type.enumeration.count;
    if (type.primitive == Primitive::boolean) return booleans.size();
    if (type.primitive != Primitive::integer || type.has_minimum == 0 || type.has_maximum == 0) return 0;
    const std::uint64_t span = static_cast<std::uint64_t>(type.maximum) - static_cast<std::uint64_t>(type.minimum);
    return span < widest_range ? span + 1 : 0;
}

std::optional<std::uint64_t> word_index(const SchemaTables& schema, const xsd::Simple& type, std::string_view text) {
    if (type.enumeration.count != 0) {
        const auto words = schema.indices.subspan(type.enumeration.first, type.enumeration.count);
        const auto at = std::partition_point(words.begin(), words.end(),
                                             [&](xsd::Index word) { return schema.string(word) < text; });
        if (at == words.end() || schema.string(*at) != text) return std::nullopt;
        return at - words.begin();
    }
    std::uint64_t index = ~std::uint64_t{0};
    if (type.primitive == Primitive::boolean) {
        index = static_cast<std::uint64_t>(std::find(booleans.begin(), booleans.end(), text) - booleans.begin());
    } else if (Number number; !text.empty() && parse_number(text, number) == text.size() &&
                              number.spelling == Spelling{} && !is_minus_zero(number)) {
        index = static_cast<std::uint64_t>(number.scaled()) - static_cast<std::uint64_t>(type.minimum);
    }
    return index < word_count(type) ? std::optional(index) : std::nullopt;
}

// The types whose words a value can be: its own, or those members of a union that have any.
class Members {
public:
    Members(const SchemaTables& schema, const xsd::Simple& type) {
        if (word_count(type) != 0) {
            types_[count_++] = &type;
        } else if (type.primitive == Primitive::union_of) {
            for (const xsd::Index member :
                 schema.indices.subspan(type.members.first, std::min<std::size_t>(type.members.count, most_members))) {
                if (word_count(schema.simples[member]) != 0) types_[count_++] = &schema.simples[member];
            }
        }
    }

    std::size_t size() const { return count_; }
    const xsd::Simple& operator[](std::size_t member) const { return *types_[member]; }

    // size() if there is none.
    std::size_t having(const SchemaTables& schema, std::string_view text) const {
        std::size_t member = 0;
        while (member < count_ && !word_index(schema, *types_[member], text)) ++member;
        return member;
    }

private:
    std::array<const xsd::Simple*, most_members> types_;
    std::size_t count_ = 0;
};

bool is_list(const xsd::Simple& type) { return type.primitive == Primitive::list && type.enumeration.count == 0; }

Members members_of(const SchemaTables& schema, xsd::Index simple) {
    const xsd::Simple& type = schema.simples[simple];
    return {schema, is_list(type) ? schema.simples[type.item] : type};
}

// Calls `visit(word, is_last)` until it returns false. The items of a list are separated by single spaces.
template <class Visit>
bool all_items(const xsd::Simple& type, std::string_view text, const Visit& visit) {
    for (std::size_t end = 0; is_list(type) && (end = text.find(' ')) != std::string_view::npos;
         text.remove_prefix(end + 1)) {
        if (!visit(text.substr(0, end), false)) return false;
    }
    return visit(text, true);
}

std::string_view read_item(FieldReader& in, const SchemaTables& schema, const Members& members, char* room) {
    const xsd::Simple& type = members[in.below(members.size(), std::size_t{0})];
    const std::uint64_t index = in.below(word_count(type), std::uint64_t{0});
    if (type.enumeration.count != 0) return schema.string(schema.indices[type.enumeration.first + index]);
    if (type.primitive == Primitive::boolean) return booleans[static_cast<std::size_t>(index)];
    Number number;
    set_scaled(number, wrapping_sum(type.minimum, static_cast<std::int64_t>(index)));
    return {room, format_number(number, room)};
}

}  // namespace

// Lists of small integers are left to the list codec, which is smaller and faster.
bool has_words(const SchemaTables& schema, xsd::Index simple) {
    const Members members = members_of(schema, simple);
    return members.size() != 0 && !(is_list(schema.simples[simple]) && members[0].primitive == Primitive::integer);
}

bool is_word(const SchemaTables& schema, xsd::Index simple, std::string_view text) {
    const Members members = members_of(schema, simple);
    return all_items(schema.simples[simple], text,
                     [&](std::string_view word, bool) { return members.having(schema, word) < members.size(); });
}

void write_word(FieldWriter& out, const SchemaTables& schema, xsd::Index simple, std::string_view text) {
    const Members members = members_of(schema, simple);
    all_items(schema.simples[simple], text, [&](std::string_view word, bool last) {
        const xsd::Simple& type = members[out.below(members.size(), members.having(schema, word))];
        out.below(word_count(type), word_index(schema, type, word).value_or(0));
        if (is_list(schema.simples[simple])) out.bit(!last);
        return true;
    });
}

std::string_view read_word(FieldReader& in, const SchemaTables& schema, xsd::Index simple, Scratch& scratch) {
    if (const xsd::Range words = schema.simples[simple].enumeration; words.count != 0) {
        return schema.string(schema.indices[words.first + in.below(words.count, 0U)]);
    }
    const Members members = members_of(schema, simple);
    if (!is_list(schema.simples[simple])) return read_item(in, schema, members, scratch.begin());
    char* out = scratch.begin();
    std::array<char, max_number_size> room{};
    while (true) {
        out = scratch.append(out, read_item(in, schema, members, room.data()));
        if (!in.bit()) return scratch.up_to(out);
        *out++ = ' ';
    }
}

}  // namespace bimxml
