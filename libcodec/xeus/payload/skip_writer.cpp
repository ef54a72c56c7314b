// The skip layout's encoder: each element tells the length of its content, and depends only on its ancestors.
#include "bits/codes.hpp"
#include "xeus/payload/encoding.hpp"
#include "xeus/payload/shapes.hpp"
#include "xeus/payload/skip_block.hpp"
#include "xml/tree_walk.hpp"

namespace bimxml::xeus {
namespace {

// Small enough that a jump over a large element passes whole blocks, which are then never decompressed.
constexpr std::uint64_t block_size = 256U << 10;

class SkipWriter {
public:
    SkipWriter(Encoding& encoding, BitWriter& out) : with_(encoding), tree_(*encoding.tree), out_(out) {}

    void write() {
        const auto leave = [this](NodeId element) {
            write_text(tree_.value(element));
            close();
        };
        walk_tree(
            tree_, [this](NodeId node) { return write_node(node); }, leave);
        cuts_.push_back({place(), lengths_.size()});
        for (std::size_t i = 1; i < cuts_.size(); ++i) write_block(cuts_[i - 1], cuts_[i], i + 1 == cuts_.size());
    }

private:
    // Lengths are known late, so they are put between the codes at the end.
    struct Length {
        std::uint64_t at = 0;
        SkipPlace size;
    };
    struct Open {
        const ElementRule* rule = nullptr;
        std::size_t scope_mark = 0;
        std::size_t length = 0;
        SkipPlace start;
        std::uint64_t length_bytes = 0;
    };
    struct Cut {
        SkipPlace place;
        std::size_t lengths = 0;
    };

    // Pads the codes to a whole byte.
    SkipPlace place() { return {with_.symbols.plain_codes().finish().size(), with_.symbols.plain_text().size()}; }

    void start_node(bool is_element) {
        const SkipPlace here = place();
        const SkipPlace& last = cuts_.back().place;
        if (here.codes - last.codes + here.text - last.text >= block_size) cuts_.push_back({here, lengths_.size()});
        with_.symbols.put_bits(is_element ? 1 : 0, 1);
    }

    void write_leaf(NodeKind kind, std::string_view text) {
        start_node(false);
        with_.symbols.put_bits(leaf_number(kind), leaf_kind_width);
        with_.symbols.put_markup(text);
    }

    void write_text(std::string_view text) {
        while (!text.empty()) write_leaf(NodeKind::text, take_characters(text, max_text_piece));
    }

    // True if the node's children come next.
    bool write_node(NodeId node) {
        if (!open_.empty()) write_text(tree_.lead(node));
        if (tree_[node].kind == NodeKind::element) return write_element(node);
        if (tree_[node].kind == NodeKind::text) {
            write_text(tree_.value(node));
        } else {
            write_leaf(tree_[node].kind, tree_.value(node));
        }
        return false;
    }

    bool write_element(NodeId element) {
        start_node(true);
        const std::size_t scope_mark = with_.scope.mark();
        arena_.clear();
        const Tag tag = with_.tags.write(element, open_.empty() ? &with_.rules->document : open_.back().rule, arena_);
        with_.write_attributes(element, tag);
        const bool has_value = holds_only(tree_, element, NodeKind::text);
        with_.symbols.put_bits(has_value ? 1 : 0, 1);
        open_.push_back({tag.rule, scope_mark, lengths_.size(), place(), length_bytes_});
        lengths_.push_back({open_.back().start.codes, {}});
        if (!has_value) return true;
        with_.values.write(tag.content, tree_.value(tree_[element].first_child));
        close();
        return false;
    }

    static void put_length(Bytes& out, const SkipPlace& size) {
        put_varint(out, size.codes);
        if (size.codes != 0) put_varint(out, size.text);
    }

    void close() {
        const Open& element = open_.back();
        const SkipPlace end = place();
        SkipPlace& size = lengths_[element.length].size;
        size = {end.codes - element.start.codes + length_bytes_ - element.length_bytes, end.text - element.start.text};
        codes_.clear();
        put_length(codes_, size);
        length_bytes_ += codes_.size();
        with_.scope.leave(element.scope_mark);
        open_.pop_back();
    }

    void gather_codes(const Cut& from, const Cut& to) {
        const ByteView plain = with_.symbols.plain_codes().finish();
        codes_.clear();
        std::uint64_t at = from.place.codes;
        for (const Length& length : std::span(lengths_).subspan(from.lengths, to.lengths - from.lengths)) {
            put_bytes(codes_, plain.subspan(at, length.at - at));
            put_length(codes_, length.size);
            at = length.at;
        }
        put_bytes(codes_, plain.subspan(at, to.place.codes - at));
    }

    void write_block(const Cut& from, const Cut& to, bool is_last) {
        gather_codes(from, to);
        const auto text =
            std::string_view(with_.symbols.plain_text()).substr(from.place.text, to.place.text - from.place.text);
        const auto& values = with_.rules->values;
        const bool with_alphabet = with_.with_alphabet && std::all_of(values.begin(), values.end(), [](const auto& it) {
                                       return it.encoding.empty();
                                   });
        BitWriter block;
        alphabet_.count(with_alphabet ? text : "");
        const std::size_t size = codes_.size() + text.size();
        TextWriter& writer =
            with_.text->writer_for(size, alphabet_.choose(with_alphabet, block) ? size : codes_.size());
        std::array<TextLane, 2> lanes{};
        writer.add(lanes[0], stuffed(codes_));
        writer.add(lanes[1], alphabet_.pack(text));
        writer.finish(block);
        out_.put(is_last ? 1 : 0, 1);
        for (const std::size_t each : {codes_.size(), text.size(), block.finish().size()}) put_golomb(out_, 10, each);
        out_.put_aligned(block.finish());
    }

    Encoding& with_;
    const Tree& tree_;
    BitWriter& out_;
    Arena arena_;
    AlphabetWriter alphabet_;
    std::vector<Open> open_;
    std::vector<Length> lengths_;
    std::uint64_t length_bytes_ = 0;  // of the elements closed so far
    std::vector<Cut> cuts_{1};
    Bytes codes_;
};

}  // namespace

void write_skip(Encoding& encoding, BitWriter& out) { SkipWriter(encoding, out).write(); }

}  // namespace bimxml::xeus
