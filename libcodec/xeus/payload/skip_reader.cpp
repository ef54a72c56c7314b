#include "xeus/payload/skip_reader.hpp"

#include "xeus/payload/shapes.hpp"

namespace bimxml::xeus {
namespace {

// Keeps sums of lengths from wrapping around.
constexpr std::uint64_t max_place = 1ULL << 56;

void advance(SkipPlace& place, const SkipPlace& by) {
    if (by.codes > max_place - place.codes || by.text > max_place - place.text)
        fail_corrupt("a length is out of range");
    place = {place.codes + by.codes, place.text + by.text};
}

}  // namespace

void SkipReader::read(BitReader& in) {
    place_ = block_start_ = block_end_ = {};
    is_last_block_ = false;
    open_.clear();
    while (seek(in)) {
        if (with_.symbols.bits().get(1) != 0) {
            read_element();
        } else {
            read_leaf();
        }
        close_finished();
    }
    if (!open_.empty() || place_.codes != block_end_.codes) fail_corrupt("an element runs past the end");
}

// Points the symbol reader at `place_`. False at the end of the document.
bool SkipReader::seek(BitReader& in) {
    while (place_.codes >= block_end_.codes) {
        if (is_last_block_) return false;
        is_last_block_ = in.get(1) != 0;
        block_start_ = block_end_;
        advance(block_end_, {get_golomb(in, 10), get_golomb(in, 10)});
        const std::uint64_t size = get_golomb(in, 10);
        const ByteView packed = ByteReader(in.aligned_rest()).bytes(size);
        in.skip(8 * size);
        if (in.overrun() || size == 0) fail_corrupt("a block runs past the end");
        check_size();
        if (place_.codes < block_end_.codes) unpack(packed);
    }
    if (place_.text < block_start_.text || place_.text > block_end_.text) fail_corrupt("a length is out of range");
    reader_start_ = place_.codes;
    with_.symbols.start_plain(ByteView(codes_).subspan(static_cast<std::size_t>(place_.codes - block_start_.codes)),
                              text_.substr(static_cast<std::size_t>(place_.text - block_start_.text)));
    return true;
}

// What is jumped over spends nothing, yet may have to be unpacked. Flags can make codes larger than their XML.
void SkipReader::check_size() const {
    const Limits& limits = with_.budget.limits();
    if (std::max(block_end_.text, block_end_.codes / 16) > limits.max_document_size) fail_document_size(limits);
}

void SkipReader::unpack(ByteView packed) {
    BitReader block(packed);
    alphabet_.read(block);
    with_.text.start(block);
    std::array<TextLane, 2> lanes{};
    unstuff(as_bytes(with_.text.next(lanes[0])), codes_);
    text_arena_.clear();
    text_ = alphabet_.unpack(with_.text.next(lanes[1]), text_arena_);
    with_.check_text_used();
    if (codes_.size() != block_end_.codes - block_start_.codes || text_.size() != block_end_.text - block_start_.text) {
        fail_corrupt("a block is not of its size");
    }
}

// Moves on to a whole byte.
void SkipReader::note_place() {
    BitReader& bits = with_.symbols.bits();
    bits.skip((0 - bits.position()) % 8);
    with_.symbols.check();
    place_ = {reader_start_ + bits.position() / 8, block_end_.text - with_.symbols.plain_rest().size()};
}

void SkipReader::read_leaf() {
    const auto number = static_cast<Index>(with_.symbols.bits().get(leaf_kind_width));
    if (number < leaf_number(NodeKind::text) || number > leaf_number(NodeKind::entity))
        fail_corrupt("a node's kind is unknown");
    const std::string_view text = with_.symbols.get_markup();
    note_place();
    with_.budget.spend(std::max<std::size_t>(text.size(), 1));
    with_.send_leaf(leaf_kind(number), text, open_.size());
}

SkipPlace SkipReader::read_end() {
    note_place();
    const ByteView rest = with_.symbols.bits().aligned_rest();
    ByteReader lengths(rest);
    SkipPlace size{lengths.varint(), 0};
    if (size.codes != 0) size.text = lengths.varint();
    with_.symbols.bits().skip(8 * (rest.size() - lengths.rest().size()));
    note_place();
    SkipPlace end = place_;
    advance(end, size);
    return end;
}

void SkipReader::read_element() {
    const std::size_t scope_mark = with_.scope.mark();
    tag_arena_.clear();
    const Tag tag = with_.tags.read(open_.empty() ? &with_.rules->document : open_.back().rule, tag_arena_);
    with_.start_element(tag, open_.size());
    const bool has_value = with_.symbols.bits().get(1) != 0;
    open_.push_back({tag.name, tag.rule, scope_mark, read_end()});
    if (!with_.sink->wants_content()) {
        place_ = open_.back().end;
    } else if (has_value) {
        with_.send_value(with_.values.read(tag.content));
        note_place();
    }
}

void SkipReader::close_finished() {
    while (!open_.empty() && place_.codes >= open_.back().end.codes) {
        const Open element = open_.back();
        if (place_.codes != element.end.codes || place_.text != element.end.text)
            fail_corrupt("an element is not of its length");
        open_.pop_back();
        with_.scope.leave(element.scope_mark);
        with_.sink->end_element(*element.name);
    }
}

}  // namespace bimxml::xeus
