// The compact layout's decoder.
#pragma once

#include "xeus/payload/decoding.hpp"
#include "xeus/payload/shapes.hpp"

namespace bimxml::xeus {

// Keep one for a whole stream: it reuses its buffers.
class CompactReader {
public:
    explicit CompactReader(Decoding& decoding) : with_(decoding) {}

    // Sends the nodes of the document that `decoding` was started for.
    void read(BitReader& in);

private:
    struct Shape {
        ShapeKind kind = ShapeKind::end;
        Tag tag;
        std::string_view space;
    };
    struct Open {
        const Name* name = nullptr;
        const ElementRule* rule = nullptr;
        Index field = 0;
        Index shape = 0;
        std::size_t scope_mark = 0;
    };

    void start();
    void start_block(BitReader& in);
    const Shape& read_shape(Index& number);
    const Shape& read_new_shape(Index& number);
    void send_space(std::size_t depth, bool is_bare);
    void read_space(const Shape& shape);
    void read_leaf(ShapeKind kind);
    void read_element(const Shape& shape, Index number, std::size_t scope_mark);
    void close();
    std::size_t depth() const { return open_.size() - 1; }

    Decoding& with_;
    Guesses guesses_;
    std::vector<Shape> shapes_;
    std::uint64_t entries_ = 0;
    Arena arena_;
    Shape passing_;  // the last one described
    Arena passing_arena_;
    std::vector<Open> open_;
    std::vector<std::string> indents_;  // by depth
    std::string gap_;
    bool has_gap_ = false;
    bool after_text_ = false;
};

}  // namespace bimxml::xeus
