#include "bimxml/search.hpp"

#include <fcntl.h>

#include "bimxml/encoding.hpp"
#include "bimxml/splitter.hpp"
#include "bits/bytes.hpp"
#include "stream/search/archive_search.hpp"
#include "stream/search/file_source.hpp"
#include "stream/search/tree_search.hpp"
#include "stream/unit_splitter.hpp"

namespace bimxml {
namespace search {
namespace {

constexpr std::size_t piece_size = 1 << 17;

// An error that names a file, such as the one a handler writes, is not the input's.
template <class Action>
void within(const Place& place, const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        if (!error.place().file.empty()) throw;
        throw error.within(place);
    }
}

// What is kept from one input to the next.
struct Tools {
    explicit Tools(SearchSettings given)
        : settings(std::move(given)), keywords(settings.keywords, settings.ignore_case) {}

    SearchSettings settings;
    grammar::Keywords keywords;
    Findings findings;
    ArchiveSearch archive{settings, keywords, findings};
};

// The search of one input.
class InputSearch {
public:
    InputSearch(Tools& tools, grammar::ByteSource& source, const std::string& name)
        : tools_(tools), settings_(tools.settings.decoder), source_(source), name_(name), payloads_(settings_.key) {}

    std::uint64_t run(const MatchHandler& handler) {
        tools_.findings.start(handler, tools_.settings.path.has_value());
        within({name_, 0, {}}, [&] {
            if (settings_.iso) return search_iso();
            is_stream(source_.read(0, 1, buffer_)) ? search_units() : search_text();
        });
        return tools_.findings.count();
    }

private:
    bool goes_on() const { return !tools_.findings.stopped(); }

    // Someone who gives a key expects what they read to be authentic.
    void note_document() {
        if (settings_.key && !payloads_.is_protected() && !any_document_) warn("this input is not protected by a key");
        any_document_ = true;
    }

    void search(const Tree& tree, const Timing& timing) {
        note_document();
        search_tree(tree, timing, tools_.keywords, tools_.settings.path, tools_.findings);
    }

    void warn(std::string_view message) const {
        if (settings_.on_warning)
            settings_.on_warning(concat(name_, name_.empty() ? "" : ": ", "byte ", offset_, ": ", message));
    }

    ByteView next_piece() {
        source_.release(read_);
        const ByteView piece = source_.read_some(read_, piece_size, buffer_);
        read_ += piece.size();
        return piece;
    }

    // Keywords are not found in text that was read in the wrong encoding.
    void doubt_encoding(const SplitDocument& document) {
        const auto doubt = settings_.on_warning && !doubted_ ? encoding_doubt(document.bytes) : std::nullopt;
        if (!doubt) return;
        doubted_ = true;
        settings_.on_warning(document.locate({ErrorCode::malformed_xml, *doubt}).within({name_, 0, {}}).what());
    }

    void search_text() {
        DocumentSplitter splitter(settings_.limits);
        XmlReader reader(settings_.limits);
        Tree tree;
        for (bool more = true; more && goes_on();) {
            const ByteView piece = next_piece();
            more = !piece.empty();
            more ? splitter.push(as_text(piece)) : splitter.finish();
            for (std::optional<SplitDocument> document; goes_on() && (document = splitter.next());) {
                try {
                    reader.read(document->bytes, tree);
                } catch (const Error& error) {
                    throw document->locate(error);
                }
                doubt_encoding(*document);
                search(tree, {});
            }
        }
        if (!any_document_) fail(ErrorCode::malformed_xml, "the input is empty: it holds no document");
    }

    void search_iso() {
        UnitSplitter splitter(settings_.limits, true);
        for (ByteView piece = next_piece(); !piece.empty(); piece = next_piece()) {
            splitter.push(piece);
            for (offset_ = splitter.offset(); const auto unit = splitter.next(); offset_ = splitter.offset()) {
                within({"", 0, offset_}, [&] { decode(*unit); });
                if (!goes_on()) return;
            }
        }
        splitter.finish();
    }

    void decode(ByteView unit) {
        if (!decoder_) {
            DecoderSettings settings = settings_;
            settings.on_warning = [this](const std::string& message) { warn(message); };
            decoder_.emplace(std::move(settings));
        }
        const Decoded result = decoder_->apply(unit);
        any_waiting_ |= result == Decoded::waiting;
        if (result == Decoded::document) search(decoder_->document(), decoder_->timing());
    }

    void search_units() {
        for (bool more = true; more && goes_on();) within({"", 0, offset_}, [&] { more = search_unit(); });
        if (!goes_on()) return;
        payloads_.finish();
        if (any_waiting_ && !any_document_) fail(ErrorCode::corrupt, "the stream has no key unit to start from");
    }

    // Returns false at the end of the stream.
    bool search_unit() {
        source_.release(offset_);
        ByteView start = source_.read_some(offset_, max_header_size, buffer_);
        if (start.empty()) return false;
        std::optional<UnitHeader> header = read_header(start, settings_.limits);
        if (!header) {
            start = source_.read(offset_, max_header_size, buffer_);
            header = read_header(start, settings_.limits);
        }
        if (!header) fail_cut_short(offset_, start.size());
        if (header->format == Format::grammar && header->kind != UnitKind::heartbeat) {
            search_archive(*header);
        } else {
            const ByteView unit = read_part(0, static_cast<std::size_t>(header->size()));
            if (header->kind != UnitKind::heartbeat) payloads_.pass_unprotected();
            decode(unit);
        }
        offset_ += header->size();
        return true;
    }

    ByteView read_part(std::uint64_t at, std::size_t size) {
        const ByteView part = source_.read(offset_ + at, size, buffer_);
        if (part.size() != size) fail_cut_short(offset_, static_cast<std::size_t>(at) + part.size());
        return part;
    }

    // Reads the unit once in pieces, so that nothing is reported from a damaged one.
    std::uint32_t check_unit(const UnitHeader& header) {
        const std::uint64_t size = header.size() - 4;
        std::uint32_t sum = 0;
        for (std::uint64_t at = 0; at < size; at += piece_size)
            sum =
                checksum(read_part(at, static_cast<std::size_t>(std::min<std::uint64_t>(piece_size, size - at))), sum);
        if (ByteReader(read_part(size, 4)).fixed(4) != sum)
            fail(ErrorCode::corrupt, "the unit is damaged: its checksum is wrong");
        return sum;
    }

    void search_archive(const UnitHeader& header) {
        const std::uint32_t sum = check_unit(header);
        if (header.kind == UnitKind::delta) fail_corrupt("the grammar format has no delta units");
        const bool follows = header.kind == UnitKind::key && last_;
        if (follows && last_->checksum == sum) return;
        if (follows && header.order != 0 && header.order != static_cast<std::uint8_t>(last_->order + 1))
            warn("units are missing or out of order before this key unit");
        last_ = header.kind == UnitKind::key ? std::optional<KeyUnit>({header.order, sum}) : std::nullopt;
        const std::uint64_t payload = offset_ + header.header_size + header.attachment_size;
        const grammar::BlockPlace first = payloads_.open(source_, payload, header.payload_size);
        note_document();
        tools_.archive.search(payloads_, first);
    }

    struct KeyUnit {
        std::uint8_t order;
        std::uint32_t checksum;
    };

    Tools& tools_;
    const DecoderSettings& settings_;
    grammar::ByteSource& source_;
    const std::string& name_;
    Bytes buffer_;
    std::uint64_t read_ = 0;    // by next_piece()
    std::uint64_t offset_ = 0;  // of the current unit
    grammar::PayloadReader payloads_;
    std::optional<KeyUnit> last_;
    std::optional<Decoder> decoder_;
    bool doubted_ = false;
    bool any_waiting_ = false;
    bool any_document_ = false;
};

}  // namespace
}  // namespace search

struct Searcher::State {
    explicit State(SearchSettings settings) : tools(std::move(settings)) {}

    search::Tools tools;
};

Searcher::Searcher(SearchSettings settings) : state_(std::make_unique<State>(std::move(settings))) {}
Searcher::Searcher(Searcher&& other) noexcept = default;
Searcher& Searcher::operator=(Searcher&& other) noexcept = default;
Searcher::~Searcher() = default;

std::uint64_t Searcher::search(ByteView input, const MatchHandler& handler) {
    grammar::MemorySource source(input);
    return search::InputSearch(state_->tools, source, "").run(handler);
}

std::uint64_t Searcher::search_file(const std::filesystem::path& file, const MatchHandler& handler) {
    const search::Descriptor descriptor(open(file.c_str(), O_RDONLY | O_CLOEXEC));
    if (descriptor.get() < 0) search::within({file.string(), 0, {}}, [] { search::fail_system("cannot read"); });
    return search_descriptor(descriptor.get(), file.string(), handler);
}

std::uint64_t Searcher::search_descriptor(int descriptor, const std::string& name, const MatchHandler& handler) {
    search::FileSource source(descriptor);
    return search::InputSearch(state_->tools, source, name).run(handler);
}

}  // namespace bimxml
