#include "values/text_reader.hpp"

#include <zlib.h>
#include <zstd.h>

#include "bits/codes.hpp"
#include "values/quick_text_decoder.hpp"
#include "values/short_text_decoder.hpp"

namespace bimxml {
namespace {

TextCoding get_coding(BitReader& in) {
    const auto steps = static_cast<unsigned>(std::countl_one(in.window() & 7ULL << 61));
    in.skip(std::min(steps + 1, 3U));
    if (steps < 3) return static_cast<TextCoding>(steps);
    const std::uint64_t other = get_golomb(in, 0);
    if (other > 2) fail(ErrorCode::unsupported, "text back end ", other, " is not known to this release");
    return static_cast<TextCoding>(other + static_cast<unsigned>(TextCoding::model));
}

ByteView get_packed(BitReader& in, unsigned order) {
    const std::uint64_t size = get_golomb(in, order);
    const ByteView packed = ByteReader(in.aligned_rest()).bytes(size);
    in.skip(8 * size);
    return packed;
}

void inflate_text(ByteView packed, std::string_view dictionary, std::span<char> out) {
    z_stream stream{};
    if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, &inflateEnd);
    inflateSetDictionary(&stream, as_bytes(dictionary).data(), static_cast<uInt>(dictionary.size()));
    stream.next_in = const_cast<Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    stream.next_out = reinterpret_cast<Bytef*>(out.data());
    stream.avail_out = static_cast<uInt>(out.size());
    if (inflate(&stream, Z_FINISH) != Z_STREAM_END || stream.total_out != out.size())
        fail_corrupt("its text does not inflate");
}

}  // namespace

struct TextReader::Backends {
    void decompress(std::span<char> out) {
        if (!context) context.reset(ZSTD_createDCtx());
        if (!digested) digested.reset(ZSTD_createDDict(dictionary.data(), dictionary.size()));
        if (!context || !digested) throw std::bad_alloc();
        const std::size_t size = ZSTD_decompress_usingDDict(context.get(), out.data(), out.size(), frame.data(),
                                                            frame.size(), digested.get());
        if (size != out.size()) fail_corrupt("its text does not decompress");
    }

    std::optional<ShortTextDecoder> short_text;
    std::optional<QuickTextDecoder> quick_text;
    std::unique_ptr<TextModel> model;
    std::string piece;
    std::string dictionary;
    Bytes frame;
    std::unique_ptr<ZSTD_DCtx, std::size_t (*)(ZSTD_DCtx*)> context{nullptr, &ZSTD_freeDCtx};
    std::unique_ptr<ZSTD_DDict, std::size_t (*)(ZSTD_DDict*)> digested{nullptr, &ZSTD_freeDDict};
};

TextReader::TextReader(const Limits& limits) : limits_(limits), backends_(std::make_unique<Backends>()) {}
TextReader::~TextReader() = default;

void TextReader::prepare(std::string_view primer, TextModelMaker make_model) {
    primer_ = primer;
    make_model_ = std::move(make_model);
    backends_->short_text.reset();
    backends_->quick_text.reset();
    backends_->model.reset();
    backends_->dictionary.clear();
    backends_->digested.reset();
}

TextReader::Run TextReader::run_of(std::string_view text) {
    if (!text.empty() && text.back() != '\0') fail_corrupt("its last string does not end");
    return {text.data(), text.data() + text.size()};
}

void TextReader::start(BitReader& in) {
    mode_ = Mode::in_order;
    whole_ = {};
    all_ = {};
    const TextCoding coding = get_coding(in);
    if (coding == TextCoding::none) return;
    if (coding == TextCoding::short_text || coding == TextCoding::quick_text) {
        WordReader words(in.bytes(), in.position());
        const auto decode = [&](auto& decoder) {
            return (decoder ? *decoder : decoder.emplace(primer_)).decode(words);
        };
        all_ = coding == TextCoding::quick_text ? decode(backends_->quick_text) : decode(backends_->short_text);
        whole_ = run_of(all_);
        in.skip(words.position() - in.position());
        return;
    }
    arena_.clear();
    if (coding != TextCoding::model) return start_compressed(coding, in);
    if (!backends_->model) backends_->model = make_model_();
    backends_->model->start(get_packed(in, 7), primer_);
    mode_ = Mode::modelled;
}

char* TextReader::room_for(std::uint64_t size) {
    if (size > std::min<std::uint64_t>(limits_.max_document_size, 0xFFFFFFFF)) fail_document_size(limits_);
    return arena_.allocate<char>(static_cast<std::size_t>(size) + 1);
}

void TextReader::start_compressed(TextCoding coding, BitReader& in) {
    Backends& backends = *backends_;
    if (backends.dictionary.empty()) backends.dictionary = text_dictionary(primer_);
    const bool grouped = in.get(1) != 0;
    std::span<char> text;
    if (coding == TextCoding::zlib) {
        const std::uint64_t size = get_golomb(in, 10);
        text = {room_for(size), static_cast<std::size_t>(size)};
        inflate_text(get_packed(in, 10), backends.dictionary, text);
    } else {
        backends.frame.clear();
        put_fixed(backends.frame, ZSTD_MAGICNUMBER, 4);
        put_bytes(backends.frame, get_packed(in, 10));
        const std::uint64_t size = ZSTD_getFrameContentSize(backends.frame.data(), backends.frame.size());
        if (size >= ZSTD_CONTENTSIZE_ERROR) fail_corrupt("its text is no zstd frame");
        text = {room_for(size), static_cast<std::size_t>(size)};
        backends.decompress(text);
    }
    all_ = {text.data(), text.size()};
    if (!grouped) {
        whole_ = run_of(all_);
        return;
    }
    ByteReader lanes(as_bytes({text.data(), text.size()}));
    const std::uint64_t count = lanes.varint();
    ByteReader sizes = lanes;
    for (std::uint64_t i = 0; i < count; ++i) {
        if (lanes.varint() == 0) fail_corrupt("a lane of its text is empty");
    }
    lanes_.clear();
    for (std::uint64_t i = 0; i < count; ++i) lanes_.push_back(run_of(as_text(lanes.bytes(sizes.varint()))));
    lanes_used_ = 0;
    block_ = block_ == 0xFFFFFFFF ? 1 : block_ + 1;
    mode_ = Mode::grouped;
}

std::string_view TextReader::next_elsewhere(TextLane& lane) {
    if (mode_ == Mode::modelled) {
        backends_->model->next(lane.context, limits_.max_document_size, backends_->piece);
        return arena_.keep(backends_->piece);
    }
    if (lane.block != block_) {
        if (lanes_used_ == lanes_.size()) fail_corrupt("its text has too few lanes");
        lane = {lane.context, block_, lanes_used_++};
    }
    return take(lanes_[lane.number]);
}

}  // namespace bimxml
