// Reading files and standard input: as bytes, as the units of a stream, or as documents.
#pragma once

#include "bimxml/decoder.hpp"
#include "bimxml/error.hpp"
#include "progress.hpp"
#include "report.hpp"

namespace bimxml::cli {

// A file, or standard input for "-", read in pieces. Throws Error (io) with its name.
class InputFile {
public:
    explicit InputFile(const std::string& file, Progress* progress = nullptr);
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;
    ~InputFile();

    // For messages.
    const std::string& name() const { return name_; }
    // Whether it starts as a native stream does. Consumes nothing.
    bool is_stream();
    // The next piece, valid until the next call. Empty at the end.
    std::string_view read();
    // All the rest. Throws Error (limit) if that is more than `most` bytes.
    std::string read_all(std::uint64_t most);

private:
    std::string name_;
    Progress* progress_;
    int descriptor_;
    std::string buffer_;
    std::optional<std::string_view> peeked_;
};

// Visits each unit of a stream. Errors, those of `visit` too, get the file's name and the unit's offset.
void read_units(InputFile& input, const DecoderSettings& settings,
                const std::function<void(ByteView unit, std::uint64_t offset)>& visit);

// Decodes a whole stream. Errors and warnings get the file's name and the unit's offset.
void decode_stream(InputFile& input, const DecoderSettings& settings, EventSink& sink);

// The settings, with warnings that name the file and whatever `offset` then holds.
DecoderSettings with_placed_warnings(DecoderSettings settings, const InputFile& input, const std::uint64_t& offset);

struct Document {
    std::string_view xml;  // for XmlReader; not yet known to be well-formed
    Timing timing;         // as its stream had it
    std::string file;
    std::uint64_t index = 0;  // in its file
    std::uint32_t line = 0;   // where it starts in a text file; 0 if it was decoded from a stream

    // An error from parsing or coding `xml`, with its place in the file.
    Error locate(const Error& error) const;
};

// Visits each document of a file that holds XML (one document or many, in any encoding, gzipped or not) or a stream.
// Errors that `visit` throws without a file's name are located in the document.
void read_documents(InputFile& input, const DecoderSettings& settings,
                    const std::function<void(const Document&)>& visit);

// Parses and visits each document of each file.
void read_trees(std::span<const std::string> files, const DecoderSettings& settings, Progress& progress,
                const std::function<void(const Document&, const Tree&)>& visit);

}  // namespace bimxml::cli
