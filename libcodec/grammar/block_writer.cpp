#include "grammar/block_writer.hpp"

#include <algorithm>
#include <utility>

#include "bits/bytes.hpp"
#include "bits/utf8.hpp"
#include "grammar/section_writer.hpp"
#include "xml/tree_walk.hpp"

namespace bimxml::grammar {
namespace {

// These keep two blocks, with their tables, well inside the memory that a search may use.
constexpr std::size_t usual_block_size = 1 << 20;
constexpr std::size_t least_block_size = 64;
constexpr std::size_t block_tokens = 64 << 10;
constexpr std::size_t block_values = 128 << 10;
constexpr std::size_t block_entries = 2 << 10;
constexpr std::size_t block_list_entries = 16 << 10;
constexpr std::size_t longest_piece = 1 << 16;
constexpr std::size_t longest_name = 4 << 20;

void put_string(Bytes& out, std::string_view text) {
    put_bytes(out, as_bytes(text));
    out.push_back(0);
}

std::size_t spelled_size(const Name& name) { return name.local.size() + name.prefix.size() + name.uri.size(); }

void check_fits(const Tree& tree, const Timing& timing) {
    for (const std::optional<Time>& time : {timing.time, timing.duration}) {
        if (time && static_cast<std::uint64_t>(time->count()) >= time_bound)
            fail(ErrorCode::usage, "a time must lie between 0 and 2^62 ns, not at ", time->count());
    }
    for (NodeId id = 0; id < tree.id_count(); ++id) {
        const std::size_t uri = tree[id].kind == NodeKind::binding ? tree[id].value.size : 0;
        if (spelled_size(tree.name(id)) + uri > longest_name)
            fail(ErrorCode::limit, "the grammar format takes no name or namespace of more than 4 MiB");
    }
}

Token token_of(NodeKind kind) {
    switch (kind) {
    case NodeKind::text:
        return Token::text;
    case NodeKind::cdata:
        return Token::cdata;
    case NodeKind::comment:
        return Token::comment;
    case NodeKind::instruction:
        return Token::instruction;
    case NodeKind::doctype:
        return Token::doctype;
    default:
        return Token::entity;
    }
}

}  // namespace

std::uint32_t BlockWriter::Table::number(const Bytes& entry) {
    const auto [at, is_new] = numbers.try_emplace(std::string(as_text(entry)), numbers.size());
    if (is_new) put_bytes(bytes, entry);
    return at->second;
}

BlockWriter::BlockWriter(const EncoderSettings& settings)
    : settings_(settings.grammar),
      level_(settings.level),
      block_size_(settings_.block_size != 0 ? settings_.block_size : usual_block_size) {
    if (block_size_ < least_block_size || block_size_ > usual_block_size)
        fail(ErrorCode::usage, "a block holds ", least_block_size, " to ", usual_block_size, " bytes, not ",
             block_size_);
    if (settings_.inner_nodes > max_inner_nodes)
        fail(ErrorCode::usage, "a Huffman tree has 1 to 256 inner nodes, not ", settings_.inner_nodes);
    if (settings_.inner_nodes != 0 && settings_.method == GrammarSettings::Method::context)
        fail(ErrorCode::usage, "inner nodes belong to the repair method, not to context");
    const std::uint64_t share = std::max<std::uint64_t>(settings.limits.max_unit_size / 4, least_block_size);
    block_size_ = static_cast<std::size_t>(std::min<std::uint64_t>(block_size_, share));
    piece_size_ = std::min(longest_piece, block_size_ / 4);
}

void BlockWriter::add(const Tree& document, const Timing& timing) {
    check_fits(document, timing);
    tree_ = &document;
    name_numbers_.assign(document.name_count(), 0);
    put_document(timing);
    walk_tree(
        document, [this](NodeId id) { return put_node(id); }, [this](NodeId id) { put_close(id); });
    put_close(Tree::document);
}

void BlockWriter::put_document(const Timing& timing) {
    namespace flags = document_flags;
    put_token(Token::document);
    const Declaration& said = tree_->declaration();
    content_.documents.push_back(
        static_cast<std::uint8_t>((said.present ? flags::declared : 0) | (said.version_1_1 ? flags::version_1_1 : 0) |
                                  static_cast<unsigned>(said.standalone) << flags::standalone_shift |
                                  (timing.time ? flags::has_time : 0) | (timing.duration ? flags::has_duration : 0)));
    if (timing.time) {
        put_varint(content_.documents, zigzag(timing.time->count() - content_.last_time));
        content_.last_time = timing.time->count();
    }
    if (timing.duration) put_varint(content_.documents, static_cast<std::uint64_t>(timing.duration->count()));
}

// Returns whether the node's children and a close token come next.
bool BlockWriter::put_node(NodeId id) {
    if ((*tree_)[id].kind == NodeKind::element) return put_element(id);
    const Token kind = token_of((*tree_)[id].kind);
    std::string_view lead = lead_or_text(tree_->lead(id), takes_text(kind));
    if (takes_text(kind)) {
        put_text(kind, tree_->value(id));
    } else {
        const std::string_view rest = put_value_parts(tree_->value(id), lead);
        put_token(kind, lead);
        put_value(rest, piece_end);
    }
    return false;
}

bool BlockWriter::put_element(NodeId id) {
    const Tree& tree = *tree_;
    const std::string_view lead = lead_or_text(tree.lead(id), false);
    std::size_t values_size = 0;
    std::size_t names_size = 0;
    list_.clear();
    for (NodeId at = tree[id].first_attribute; at != no_node; at = tree[at].next) {
        list_.push_back(at);
        (tree[at].kind == NodeKind::binding ? names_size : values_size) += tree[at].value.size;
        names_size += spelled_size(tree.name(at));
    }
    const NodeId child = tree[id].first_child;
    const bool has_blank = tree[id].value.size != 0;
    if (list_.size() > max_shape_list || values_size > piece_size_ || names_size > longest_piece) {
        put_long_tag(id, lead);
    } else if (child == no_node && !has_blank) {
        put_token(Token::empty, lead, id, list_);
        return false;
    } else if (!has_blank && tree[child].kind == NodeKind::text && tree[child].next == no_node &&
               tree[child].lead.size == 0 && tree[child].value.size <= piece_size_) {
        put_token(Token::leaf, lead, id, list_);
        put_bytes(content_.text, as_bytes(tree.value(child)));
        content_.text.push_back(piece_end);
        return false;
    } else {
        put_token(Token::open, lead, id, list_);
    }
    return true;
}

void BlockWriter::put_long_tag(NodeId id, std::string_view lead) {
    put_token(Token::long_tag, lead, id);
    lead = {};
    for (const NodeId& at : list_) {
        const bool is_attribute = (*tree_)[at].kind == NodeKind::attribute;
        const std::string_view rest = is_attribute ? put_value_parts(tree_->value(at), lead) : "";
        put_token(Token::tag_part, {}, no_node, {&at, 1});
        if (is_attribute) put_value(rest, piece_end);
    }
    put_token(Token::tag_end);
}

void BlockWriter::put_close(NodeId id) { put_token(Token::close, lead_or_text(tree_->value(id), false)); }

// White space goes into the next token's shape, unless it is long or is part of a larger text node.
std::string_view BlockWriter::lead_or_text(std::string_view blank, bool before_text) {
    if (blank.empty() || (!in_text_ && !before_text && blank.size() <= max_lead_size)) return blank;
    put_text(Token::text, blank);
    return {};
}

void BlockWriter::put_text(Token kind, std::string_view text) {
    for (bool is_last = false; !is_last;) {
        is_last = text.size() <= piece_size_;
        const std::string_view piece = is_last ? text : take_characters(text, piece_size_);
        if (in_text_) content_.text.back() = piece_goes_on;
        put_token(is_last || kind == Token::text ? kind : Token::text_part);
        put_bytes(content_.text, as_bytes(piece));
        content_.text.push_back(piece_end);
        in_text_ = true;
    }
}

// Writes all but the last piece of a value, and returns that. The first token takes the lead.
std::string_view BlockWriter::put_value_parts(std::string_view value, std::string_view& lead) {
    while (value.size() > piece_size_) {
        put_token(Token::value_part, std::exchange(lead, {}));
        put_value(take_characters(value, piece_size_), piece_goes_on);
    }
    return value;
}

void BlockWriter::put_value(std::string_view piece, std::uint8_t end) {
    put_bytes(content_.values, as_bytes(piece));
    content_.values.push_back(end);
    ++content_.value_count;
}

// Blocks end only here, so a token's pieces are in its own block.
void BlockWriter::put_token(Token kind, std::string_view lead, NodeId element, std::span<const NodeId> list) {
    if (is_filled(8)) end_block();
    in_text_ = false;
    shape_.assign(1, static_cast<std::uint8_t>(kind));
    put_string(shape_, lead);
    if (starts_element(kind)) put_varint(shape_, name_number(element));
    if (has_lists(kind)) put_lists(list);
    const std::size_t known = content_.shapes.numbers.size();
    const std::uint32_t number = content_.shapes.number(shape_);
    put_varint(content_.tokens, number);
    ++content_.token_count;
    if (number == known) content_.list_count += list.size();
    if (!starts_element(kind)) return;
    for (const NodeId at : list) {
        if ((*tree_)[at].kind == NodeKind::attribute) put_value(tree_->value(at), piece_end);
    }
}

void BlockWriter::put_lists(std::span<const NodeId> list) {
    for (const NodeKind kind : {NodeKind::binding, NodeKind::attribute}) {
        const auto is_wanted = [&](NodeId at) { return (*tree_)[at].kind == kind; };
        shape_.push_back(static_cast<std::uint8_t>(std::count_if(list.begin(), list.end(), is_wanted)));
        for (const NodeId at : list) {
            if (!is_wanted(at)) continue;
            if (kind == NodeKind::binding) put_string(shape_, tree_->name(at).local);
            put_varint(shape_, kind == NodeKind::binding ? uri_number(tree_->value(at)) : name_number(at));
        }
    }
}

std::uint32_t BlockWriter::uri_number(std::string_view uri) {
    Bytes entry;
    put_string(entry, uri);
    return content_.uris.number(entry);
}

std::uint32_t BlockWriter::name_number(NodeId id) {
    std::uint32_t& known = name_numbers_[(*tree_)[id].name];
    if (known == 0) {
        const Name& name = tree_->name(id);
        Bytes entry;
        put_varint(entry, uri_number(name.uri));
        put_string(entry, name.prefix);
        put_string(entry, name.local);
        known = content_.names.number(entry) + 1;
    }
    return known - 1;
}

bool BlockWriter::is_filled(std::size_t eighths) const {
    const Content& now = content_;
    // Every block spells its names again, so the longest must not fill one by itself.
    const std::size_t size = now.text.size() + now.values.size() + now.documents.size() + now.shapes.bytes.size() +
                             (now.uris.bytes.size() + now.names.bytes.size()) / 8;
    const std::size_t entries =
        std::max({now.uris.numbers.size(), now.names.numbers.size(), now.shapes.numbers.size()});
    const auto reaches = [eighths](std::size_t amount, std::size_t most) { return amount * 8 >= most * eighths; };
    return reaches(size, block_size_) || reaches(now.token_count, block_tokens) ||
           reaches(now.value_count, block_values) || reaches(entries, block_entries) ||
           reaches(now.list_count, block_list_entries);
}

void BlockWriter::end_block() {
    Bytes markup;
    for (const Table* table : {&content_.uris, &content_.names, &content_.shapes}) {
        put_varint(markup, table->numbers.size());
        put_bytes(markup, table->bytes);
    }
    Bytes& block = blocks_.emplace_back();
    for (const Bytes* section : {&markup, &content_.documents, &content_.tokens, &content_.text, &content_.values})
        put_section(block, *section, settings_, level_);
    content_ = {};
    std::fill(name_numbers_.begin(), name_numbers_.end(), 0);
}

std::vector<Bytes> BlockWriter::take() {
    if (content_.token_count != 0) end_block();
    return std::exchange(blocks_, {});
}

}  // namespace bimxml::grammar
