// The skip layout's decoder. It jumps over the content that its sink does not want.
#pragma once

#include "xeus/payload/decoding.hpp"
#include "xeus/payload/skip_block.hpp"

namespace bimxml::xeus {

// Keep one for a whole stream: it reuses its buffers.
class SkipReader {
public:
    explicit SkipReader(Decoding& decoding) : with_(decoding), alphabet_(decoding.budget.limits()) {}

    // Sends the nodes of the document that `decoding` was started for.
    void read(BitReader& in);

private:
    struct Open {
        const Name* name = nullptr;
        const ElementRule* rule = nullptr;
        std::size_t scope_mark = 0;
        SkipPlace end;
    };

    bool seek(BitReader& in);
    void check_size() const;
    void unpack(ByteView packed);
    void note_place();
    void read_leaf();
    void read_element();
    SkipPlace read_end();
    void close_finished();

    Decoding& with_;
    SkipPlace place_;
    SkipPlace block_start_;
    SkipPlace block_end_;
    bool is_last_block_ = false;
    std::uint64_t reader_start_ = 0;  // the place of the symbol reader's first byte
    Bytes codes_;
    std::string_view text_;
    AlphabetReader alphabet_;
    Arena text_arena_;
    Arena tag_arena_;
    std::vector<Open> open_;
};

}  // namespace bimxml::xeus
