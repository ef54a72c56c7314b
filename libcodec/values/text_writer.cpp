#include "values/text_writer.hpp"

#include <zlib.h>
#include <zstd.h>

#include <map>
#include <utility>

#include "bits/codes.hpp"
#include "values/quick_text_encoder.hpp"
#include "values/short_text_encoder.hpp"

namespace bimxml {
namespace {

// Up to here the short-text coder is smaller than zstd, and its speed is no burden.
constexpr std::size_t short_text_size = 4000;
// Up to here zstd gains little over quick text, and takes longer to build its tables than that does to read.
constexpr std::size_t quick_text_size = 16000;
// Below this, the head of quick text costs more than it saves.
constexpr std::size_t least_quick_size = 48;
// From here, keeping a lane's strings together gains more than the table of lanes costs.
constexpr std::size_t grouped_size = 24000;
// Up to here the model may lose to the short-text coder, so both are tried.
constexpr std::size_t doubtful_size = 400;

int zstd_level(Level level, std::size_t size) {
    if (level == Level::normal) return size <= 256 << 10 ? 16 : 11;
    return level == Level::fast ? 1 : 19;
}

void put_coding(BitWriter& out, TextCoding coding) {
    if (coding == TextCoding::none) return out.put(0, 1);
    if (coding == TextCoding::short_text) return out.put(2, 2);
    if (coding == TextCoding::quick_text) return out.put(6, 3);
    out.put(7, 3);
    put_golomb(out, 0, static_cast<unsigned>(coding) - static_cast<unsigned>(TextCoding::model));
}

void deflate_text(std::string_view text, std::string_view dictionary, Level level, Bytes& out) {
    z_stream stream{};
    const int effort = level == Level::fast ? 3 : 9;
    if (deflateInit2(&stream, effort, Z_DEFLATED, -MAX_WBITS, 8, Z_DEFAULT_STRATEGY) != Z_OK) throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, &deflateEnd);
    deflateSetDictionary(&stream, as_bytes(dictionary).data(), static_cast<uInt>(dictionary.size()));
    out.resize(deflateBound(&stream, text.size()));
    stream.next_in = const_cast<Bytef*>(as_bytes(text).data());
    stream.avail_in = static_cast<uInt>(text.size());
    stream.next_out = out.data();
    stream.avail_out = static_cast<uInt>(out.size());
    if (deflate(&stream, Z_FINISH) != Z_STREAM_END) throw std::bad_alloc();
    out.resize(stream.total_out);
}

}  // namespace

struct TextWriter::Backends {
    using Dictionary = std::unique_ptr<ZSTD_CDict, std::size_t (*)(ZSTD_CDict*)>;

    // The frame goes without its magic number.
    void compress(std::string_view text, int level, Bytes& out) {
        if (!context) context.reset(ZSTD_createCCtx());
        Dictionary& made = dictionaries.try_emplace(level, nullptr, &ZSTD_freeCDict).first->second;
        if (!made) made.reset(ZSTD_createCDict(dictionary.data(), dictionary.size(), level));
        if (!context || !made) throw std::bad_alloc();
        out.resize(ZSTD_compressBound(text.size()));
        const std::size_t size =
            ZSTD_compress_usingCDict(context.get(), out.data(), out.size(), text.data(), text.size(), made.get());
        if (ZSTD_isError(size) != 0) throw std::bad_alloc();
        out.resize(size);
        out.erase(out.begin(), out.begin() + 4);
    }

    std::optional<ShortTextEncoder> short_text;
    std::optional<QuickTextEncoder> quick_text;
    std::unique_ptr<TextModel> model;
    std::string dictionary;
    std::unique_ptr<ZSTD_CCtx, std::size_t (*)(ZSTD_CCtx*)> context{nullptr, &ZSTD_freeCCtx};
    std::map<int, Dictionary> dictionaries;
};

TextWriter::TextWriter(Level level, TextBackend backend, std::string_view primer, TextModelMaker make_model)
    : level_(level),
      backend_(backend),
      primer_(primer),
      make_model_(std::move(make_model)),
      backends_(std::make_unique<Backends>()) {}

TextWriter::~TextWriter() = default;

void TextWriter::add(TextLane& lane, std::string_view text) {
    if (lane.block != block_) lane = {lane.context, block_, lane_count_++};
    pieces_.push_back({lane.context, lane.number, static_cast<std::uint32_t>(text.size() + 1)});
    text_.append(text).push_back('\0');
}

void TextWriter::clear() {
    text_.clear();
    pieces_.clear();
    lane_count_ = 0;
    block_ = block_ == 0xFFFFFFFF ? 1 : block_ + 1;
}

void TextWriter::finish(BitWriter& out) {
    write_block(out);
    clear();
}

void TextWriter::write_block(BitWriter& out) {
    if (pieces_.empty()) return put_coding(out, TextCoding::none);
    if (is_modelled()) return write_modelled(out);
    const std::size_t most =
        level_ == Level::fast ? short_text_size / 8 : (favours_speed_ ? quick_text_size : short_text_size);
    if (backend_ == TextBackend::automatic && text_.size() <= most) return write_short(out);
    write_compressed(backend_ == TextBackend::zlib ? TextCoding::zlib : TextCoding::zstd, out);
}

void TextWriter::write_short(BitWriter& out) {
    const auto write = [&](TextCoding coding, auto& encoder) {
        put_coding(out, coding);
        (encoder ? *encoder : encoder.emplace(primer_, level_ == Level::fast)).encode(text_, out);
    };
    if (favours_speed_ && text_.size() >= least_quick_size) return write(TextCoding::quick_text, backends_->quick_text);
    write(TextCoding::short_text, backends_->short_text);
}

void TextWriter::write_modelled(BitWriter& out) {
    if (!backends_->model) backends_->model = make_model_();
    std::vector<TextPiece> pieces;
    pieces.reserve(pieces_.size());
    const char* at = text_.data();
    for (const Piece& piece : pieces_) {
        pieces.push_back({piece.context, {at, piece.size - 1}});
        at += piece.size;
    }
    packed_.clear();
    backends_->model->encode(pieces, primer_, packed_);
    if (text_.size() <= doubtful_size) {
        BitWriter other;
        write_short(other);
        if (other.bit_count() <= 8 * packed_.size() + 12) return out.append(other);
    }
    put_coding(out, TextCoding::model);
    put_golomb(out, 7, packed_.size());
    out.put_aligned(packed_);
}

// The number of lanes and the size of each, as varints, then the lanes.
std::string_view TextWriter::grouped() {
    std::vector<std::size_t> places(lane_count_);
    for (const Piece& piece : pieces_) places[piece.lane] += piece.size;
    grouped_.clear();
    put_varint(grouped_, lane_count_);
    for (const std::size_t size : places) put_varint(grouped_, size);
    std::size_t end = grouped_.size();
    for (std::size_t& place : places) end += std::exchange(place, end);
    grouped_.resize(end);
    const char* at = text_.data();
    for (const Piece& piece : pieces_) {
        std::memcpy(&grouped_[places[piece.lane]], at, piece.size);
        places[piece.lane] += piece.size;
        at += piece.size;
    }
    return as_text(grouped_);
}

void TextWriter::write_compressed(TextCoding coding, BitWriter& out) {
    const bool group = text_.size() >= grouped_size && lane_count_ > 1;
    const std::string_view text = group ? grouped() : text_;
    if (backends_->dictionary.empty()) backends_->dictionary = text_dictionary(primer_);
    put_coding(out, coding);
    out.put(group ? 1 : 0, 1);
    if (coding == TextCoding::zlib) {
        deflate_text(text, backends_->dictionary, level_, packed_);
        put_golomb(out, 10, text.size());
    } else {
        backends_->compress(text, zstd_level(level_, text.size()), packed_);
    }
    put_golomb(out, 10, packed_.size());
    out.put_aligned(packed_);
}

}  // namespace bimxml
