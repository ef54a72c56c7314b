#include "input.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <system_error>
#include <utility>

#include "bimxml/encoding.hpp"
#include "bimxml/splitter.hpp"
#include "bimxml/xml.hpp"

namespace bimxml::cli {
namespace {

constexpr std::size_t piece_size = 1 << 17;

using Visit = std::function<void(const Document&)>;

[[noreturn]] void fail_read(const std::string& name) {
    throw Error(ErrorCode::io, "cannot read: " + std::generic_category().message(errno), {name, 0, {}});
}

// An error that names a file, such as the output's, or that is about the options, is not the input's fault.
bool is_placed(const Error& error) { return !error.place().file.empty() || error.code() == ErrorCode::usage; }

template <class Action>
void within(const Place& place, const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        if (is_placed(error)) throw;
        throw error.within(place);
    }
}

void visit_next(Document& document, const Visit& visit) {
    try {
        visit(document);
    } catch (const Error& error) {
        throw document.locate(error);
    }
    ++document.index;
}

class DocumentGatherer final : public XmlWriter {
public:
    DocumentGatherer(const std::string& file, const Visit& visit) : visit_(visit) { document_.file = file; }

    void start_document(const DocumentInfo& info) override {
        document_.timing = info.timing;
        XmlWriter::start_document(info);
    }

    void end_document() override {
        XmlWriter::end_document();
        const std::string xml = take();
        document_.xml = xml;
        visit_next(document_, visit_);
    }

private:
    const Visit& visit_;
    Document document_;
};

void split_text(InputFile& input, const Limits& limits, const Visit& visit) {
    DocumentSplitter splitter(limits);
    Document document;
    document.file = input.name();
    std::optional<std::string> doubt;
    for (bool ended = false; !ended;) {
        const std::string_view piece = input.read();
        ended = piece.empty();
        if (ended) {
            splitter.finish();
        } else {
            splitter.push(piece);
        }
        while (const std::optional<SplitDocument> next = splitter.next()) {
            document.xml = next->bytes;
            document.line = next->line;
            visit_next(document, visit);
            if (doubt) continue;
            doubt = encoding_doubt(document.xml);
            if (doubt) warn(document.locate({ErrorCode::malformed_xml, *doubt}).what());
        }
    }
    if (document.index == 0) throw Error(ErrorCode::malformed_xml, "there is no XML document in it");
}

// Says so early if this is not a stream, which the library could only call corrupt.
void check_start(std::string_view start, bool iso) {
    if (start.empty()) throw Error(ErrorCode::corrupt, "the stream is empty");
    const bool is_marked =
        start.starts_with("\xEF\xBB\xBF") || start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF");
    const std::string_view text = start.substr(std::min(start.find_first_not_of(" \t\r\n"), start.size()));
    if (start.starts_with("<?xml") || (!iso && (is_marked || text.starts_with('<')))) {
        throw Error(ErrorCode::corrupt, "this is XML text, not a stream; bimxml encode makes a stream of it");
    }
    if (!iso && start.starts_with("\x1F\x8B")) {
        throw Error(ErrorCode::corrupt,
                    "this is gzip data; bimxml encode takes gzipped XML, but gunzip a stream first");
    }
    if (!iso && !is_stream(as_bytes(start))) {
        throw Error(ErrorCode::corrupt, "this is not a bimxml stream; if it is standard BiM, add --format iso");
    }
}

}  // namespace

InputFile::InputFile(const std::string& file, Progress* progress)
    : name_(file == "-" ? "standard input" : file),
      progress_(progress),
      descriptor_(file == "-" ? dup(STDIN_FILENO) : open(file.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) fail_read(name_);
}

InputFile::~InputFile() { close(descriptor_); }

bool InputFile::is_stream() {
    peeked_ = read();
    return !peeked_->empty() && bimxml::is_stream(as_bytes(*peeked_));
}

std::string_view InputFile::read() {
    if (peeked_) return *std::exchange(peeked_, std::nullopt);
    buffer_.resize(piece_size);
    const ssize_t size = ::read(descriptor_, buffer_.data(), buffer_.size());
    if (size < 0) fail_read(name_);
    if (progress_ != nullptr) progress_->advance(static_cast<std::uint64_t>(size));
    return {buffer_.data(), static_cast<std::size_t>(size)};
}

std::string InputFile::read_all(std::uint64_t most) {
    std::string all;
    for (std::string_view piece = read(); !piece.empty(); piece = read()) {
        if (all.size() + piece.size() > most) {
            throw Error(ErrorCode::limit, "it is larger than max_document_size (" + std::to_string(most) + " bytes)",
                        {name_, 0, {}});
        }
        all += piece;
    }
    return all;
}

void read_units(InputFile& input, const DecoderSettings& settings,
                const std::function<void(ByteView unit, std::uint64_t offset)>& visit) {
    within({input.name(), 0, {}}, [&] {
        UnitSplitter splitter(settings.limits, settings.iso);
        std::string_view piece = input.read();
        check_start(piece, settings.iso);
        for (; !piece.empty(); piece = input.read()) {
            splitter.push(as_bytes(piece));
            while (const std::optional<ByteView> unit = splitter.next()) {
                const std::uint64_t offset = splitter.offset() - unit->size();
                within({"", 0, offset}, [&] { visit(*unit, offset); });
            }
        }
        splitter.finish();
    });
}

DecoderSettings with_placed_warnings(DecoderSettings settings, const InputFile& input, const std::uint64_t& offset) {
    settings.on_warning = [&input, &offset](const std::string& message) {
        warn(input.name() + ": byte " + std::to_string(offset) + ": " + message);
    };
    return settings;
}

void decode_stream(InputFile& input, const DecoderSettings& settings, EventSink& sink) {
    std::uint64_t at = 0;
    bool any_document = false;
    bool any_waiting = false;
    Decoder decoder(with_placed_warnings(settings, input, at));
    read_units(input, settings, [&](ByteView unit, std::uint64_t offset) {
        at = offset;
        const Decoded result = decoder.decode(unit, sink);
        any_document = any_document || result == Decoded::document;
        any_waiting = any_waiting || result == Decoded::waiting;
    });
    within({input.name(), 0, {}}, [&] {
        decoder.finish();
        if (any_waiting && !any_document) throw Error(ErrorCode::corrupt, "the stream has no key unit to start from");
    });
}

Error Document::locate(const Error& error) const {
    if (is_placed(error)) return error;
    if (line == 0) {
        const Error inner(error.code(), error.cause(), {"document " + std::to_string(index), error.place().line, {}});
        return {error.code(), inner.what(), {file, 0, {}}};
    }
    SplitDocument split;
    split.line = line;
    return split.locate(error).within({file, line, {}});
}

void read_documents(InputFile& input, const DecoderSettings& settings, const Visit& visit) {
    if (settings.iso || input.is_stream()) {
        DocumentGatherer gatherer(input.name(), visit);
        decode_stream(input, settings, gatherer);
    } else {
        within({input.name(), 0, {}}, [&] { split_text(input, settings.limits, visit); });
    }
}

void read_trees(std::span<const std::string> files, const DecoderSettings& settings, Progress& progress,
                const std::function<void(const Document&, const Tree&)>& visit) {
    XmlReader reader(settings.limits);
    Tree tree;
    for (const std::string& file : files) {
        InputFile input(file, &progress);
        read_documents(input, settings, [&](const Document& document) {
            reader.read(document.xml, tree);
            visit(document, tree);
        });
    }
}

}  // namespace bimxml::cli
