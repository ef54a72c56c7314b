#include "grammar/block.hpp"

#include "xml/characters.hpp"

namespace bimxml::grammar {
namespace {

enum SectionIndex : std::uint8_t { markup_section, documents_section, structure_section, text_section, values_section };

std::string_view get_string(ByteReader& in) {
    const std::size_t size = as_text(in.rest()).find('\0');
    if (size == std::string_view::npos) fail_corrupt("a name has no end");
    return as_text(in.bytes(size + 1)).substr(0, size);
}

std::string_view get_prefix(ByteReader& in) {
    const std::string_view prefix = get_string(in);
    if (!prefix.empty() && !is_ncname(prefix)) fail_corrupt("a prefix is not a name");
    return prefix;
}

std::size_t get_count(ByteReader& in, std::size_t most) {
    const std::uint64_t count = in.varint();
    if (count > most) fail_corrupt("a block has too much markup");
    return static_cast<std::size_t>(count);
}

template <class T>
const T& get_entry(ByteReader& in, const std::vector<T>& table) {
    const std::uint64_t number = in.varint();
    if (number >= table.size()) fail_corrupt("markup refers to a name that its block lacks");
    return table[static_cast<std::size_t>(number)];
}

Time checked_time(std::uint64_t count) {
    if (count >= time_bound) fail_corrupt("a document's time is out of range");
    return Time(static_cast<std::int64_t>(count));
}

}  // namespace

DocumentInfo DocumentReader::next() {
    namespace flags = document_flags;
    const unsigned said = in_.byte();
    const unsigned standalone = said >> flags::standalone_shift & 3;
    if (said >= 2 * flags::has_duration || standalone == 3)
        fail(ErrorCode::unsupported, "document flags ", said, " are not known to this release");
    DocumentInfo info;
    info.declaration = {(said & flags::declared) != 0, (said & flags::version_1_1) != 0,
                        static_cast<Declaration::Standalone>(standalone)};
    if ((said & flags::has_time) != 0) {
        time_ += static_cast<std::uint64_t>(unzigzag(in_.varint()));
        info.timing.time = checked_time(time_);
    }
    if ((said & flags::has_duration) != 0) info.timing.duration = checked_time(in_.varint());
    return info;
}

void Block::open(ByteView bytes) {
    ByteReader in(bytes);
    for (ByteView& section : sections_) section = in.sized();
    if (!in.empty()) fail_corrupt("bytes follow a block's last section");
    text_.open(sections_[text_section]);
    values_.open(sections_[values_section]);
}

// A unit holds one large document at most, and its tokens and names can take more bytes here than as text.
void Block::count_expansion(std::uint64_t& total, const Limits& limits) const {
    for (const ByteView section : sections_) total += Section::size_of(section);
    if (total > max_block_size && (total - max_block_size) / 2 > limits.max_document_size) fail_document_size(limits);
}

void Block::expand(std::size_t section, std::size_t max_size, Bytes& out) {
    scratch_.load(sections_[section], max_size);
    scratch_.expand(out);
}

DocumentReader Block::documents() {
    expand(documents_section, max_section_size, documents_);
    return DocumentReader(documents_);
}

void Block::read_structure(const Limits& limits) {
    read_markup();
    read_tokens();
    match_ends(limits);
}

void Block::read_markup() {
    expand(markup_section, max_markup_size, markup_);
    ByteReader in(markup_);
    uris_.resize(get_count(in, max_table_size));
    for (std::string_view& uri : uris_) uri = get_string(in);
    names_.resize(get_count(in, max_table_size));
    std::uint32_t number = 0;
    for (Name& name : names_) {
        name.id = number++;
        name.uri = get_entry(in, uris_);
        name.prefix = get_prefix(in);
        name.local = get_string(in);
        if (!is_ncname(name.local)) fail_corrupt("a name is not one");
    }
    lists_.clear();
    shapes_.clear();
    effects_.clear();
    for (std::size_t count = get_count(in, max_table_size); count > 0; --count) read_shape(in);
    if (!in.empty()) fail_corrupt("bytes follow a block's markup");
}

void Block::read_shape(ByteReader& in) {
    Shape& shape = shapes_.emplace_back();
    const Token kind = shape.kind = static_cast<Token>(in.byte());
    if (kind > Token::value_part)
        fail(ErrorCode::unsupported, "token kind ", static_cast<int>(kind), " is not known to this release");
    shape.lead = get_string(in);
    if (shape.lead.size() > max_lead_size || !is_blank(shape.lead)) fail_corrupt("indentation is not white space");
    if (starts_element(kind)) shape.name = &get_entry(in, names_);
    if (has_lists(kind)) {
        std::size_t count = get_count(in, max_shape_list);
        auto* bindings = lists_.allocate<Binding>(count);
        for (std::size_t i = 0; i < count; ++i) new (bindings + i) Binding{get_prefix(in), get_entry(in, uris_)};
        shape.bindings = {bindings, count};
        count = get_count(in, max_shape_list);
        auto** attributes = lists_.allocate<const Name*>(count);
        for (std::size_t i = 0; i < count; ++i) attributes[i] = &get_entry(in, names_);
        shape.attributes = {attributes, count};
    }
    const std::uint64_t values = takes_value(kind) ? 1 : shape.attributes.size();
    const int opens = kind == Token::document || kind == Token::open || kind == Token::long_tag ? 1 : 0;
    effects_.push_back({values << 32 | (takes_text(kind) ? 1U : 0U), kind == Token::close ? -1 : opens, opens});
}

void Block::read_tokens() {
    expand(structure_section, 3 * max_tokens, structure_);
    tokens_.reserve(max_tokens);
    ends_.reserve(max_tokens);
    taken_.reserve(max_tokens + 1);
    tokens_.resize(std::min(structure_.size(), max_tokens));
    taken_.resize(tokens_.size() + 1);
    const std::uint8_t* in = structure_.data();
    const std::uint8_t* const end = in + structure_.size();
    const std::span<const Effect> effects = effects_;
    std::uint64_t taken = 0;
    std::size_t count = 0;
    for (; in != end && count < tokens_.size(); ++count) {
        std::size_t number = *in++;
        if (number >= 0x80) number = in == end ? max_table_size : (number & 0x7F) | std::size_t{*in++} << 7;
        if (number >= effects.size()) fail_corrupt("a token has a shape that its block lacks");
        tokens_[count] = static_cast<std::uint16_t>(number);
        taken += effects[number].takes;
        taken_[count + 1] = taken;
    }
    if (in != end) fail_corrupt("a block has too many tokens");
    tokens_.resize(count);
}

// Backwards and without branches: each token is pushed in case it closes something, and stays only if it does.
void Block::match_ends(const Limits& limits) {
    const auto deepest = static_cast<std::int32_t>(std::min<std::size_t>(limits.max_depth, tokens_.size()) + 1);
    closers_.resize(static_cast<std::size_t>(deepest) + 2);
    ends_.resize(tokens_.size());
    std::uint32_t* closers = closers_.data();
    closers[0] = unclosed;
    std::int32_t depth = 0;
    for (std::uint32_t token = size(); token-- > 0;) {
        const Effect& effect = effects_[tokens_[token]];
        closers[depth + 1] = token;
        ends_[token] = closers[depth + 1 - effect.opens];
        depth = std::max(depth - effect.depth, 0);
        if (depth > deepest) fail_depth(limits);
    }
}

}  // namespace bimxml::grammar
