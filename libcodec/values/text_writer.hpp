// Gathering a payload's strings and compressing them together.
#pragma once

#include "bimxml/encoder.hpp"
#include "bits/bit_io.hpp"
#include "values/text_block.hpp"

namespace bimxml {

// Keep one for a whole stream: its contexts and dictionaries are made once.
class TextWriter {
public:
    // `primer` is NUL-terminated strings that the reader knows too. It must outlive the writer.
    TextWriter(Level level, TextBackend backend, std::string_view primer, TextModelMaker make_model);
    ~TextWriter();

    // `text` holds no NUL.
    void add(TextLane& lane, std::string_view text);
    // The bytes gathered so far. A reader holds a block whole, so end it after a few megabytes.
    std::size_t size() const { return text_.size(); }
    // Whether strings go to the predictive back end, which does better on whole strings than on edits.
    bool is_modelled() const { return level_ == Level::best && backend_ == TextBackend::automatic; }

    // Whether to give up a little size for quick reading. The best level never does.
    void favour_speed(bool favoured) { favours_speed_ = favoured && level_ != Level::best; }
    bool favours_speed() const { return favours_speed_; }

    // Writes the block, which ends by itself, and starts the next. With no strings it is one bit.
    void finish(BitWriter& out);
    // Drops what was gathered.
    void clear();

private:
    struct Piece {
        TextContext context;
        std::uint32_t lane = 0;
        std::uint32_t size = 0;  // with the NUL
    };
    struct Backends;

    void write_block(BitWriter& out);
    void write_short(BitWriter& out);
    void write_modelled(BitWriter& out);
    void write_compressed(TextCoding coding, BitWriter& out);
    std::string_view grouped();

    Level level_;
    TextBackend backend_;
    bool favours_speed_ = false;
    std::string_view primer_;
    TextModelMaker make_model_;
    std::unique_ptr<Backends> backends_;
    std::string text_;
    std::vector<Piece> pieces_;
    std::uint32_t block_ = 1;
    std::uint32_t lane_count_ = 0;
    Bytes grouped_;
    Bytes packed_;
};

}  // namespace bimxml
