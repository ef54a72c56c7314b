// Access units: the envelope that every native format and every carrier shares.
#pragma once

#include "bimxml/resources.hpp"

namespace bimxml {

enum class Format : std::uint8_t { bim, xeus, xpst, grammar, iso };

BIMXML_API std::string_view to_string(Format format);

enum class UnitKind : std::uint8_t {
    single,     // a document on its own: it needs no other unit, and none builds on it
    key,        // needs no other unit
    delta,      // changes the document of the unit before it
    heartbeat,  // holds no document; keeps a quiet carrier alive
};

// One coded unit, as it is stored or sent.
struct Unit {
    Bytes bytes;
    bool key = true;
    Timing timing;
};

struct UnitHeader {
    Format format = Format::bim;
    UnitKind kind = UnitKind::single;
    Timing timing;
    std::uint8_t order = 0;                 // key and delta units: counts up by one, modulo 256
    bool repeat = false;                    // a key unit that says again what the unit before it said
    std::uint32_t link = 0;                 // delta and repeat units: 24 bits of the checksum of the unit before
    std::optional<Fingerprint> vocabulary;  // the schema or sheet
    std::optional<Fingerprint> model;
    std::uint64_t header_size = 0;      // then come the attachment, the payload and four bytes of checksum
    std::uint64_t attachment_size = 0;  // the embedded schema or sheet
    std::uint64_t payload_size = 0;

    std::uint64_t size() const { return header_size + attachment_size + payload_size + 4; }
};

// Enough bytes for any header.
inline constexpr std::size_t max_header_size = 64;

// Whether `bytes` start as a native stream of any version does. XML and gzip never do. One byte is enough.
BIMXML_API bool is_stream(ByteView bytes);

// The header at the start of `bytes`, or nothing if they end within it. The checksum is not checked.
// Throws Error (corrupt, unsupported or limit).
BIMXML_API std::optional<UnitHeader> read_header(ByteView bytes, const Limits& limits = {});

// Whether `unit` is exactly one unit and its checksum is right.
BIMXML_API bool is_intact(ByteView unit);

BIMXML_API Unit heartbeat(Format format, const Timing& timing = {});

// Cuts a stream that arrives in any chunking into units.
class BIMXML_API UnitSplitter {
public:
    // With `iso`, the stream is standard BiM, and its DecoderInit comes out first.
    explicit UnitSplitter(const Limits& limits = {}, bool iso = false) : limits_(limits), iso_(iso) {}

    void push(ByteView bytes);
    // The next whole unit, valid until push(). Throws Error with the offset where no unit starts.
    std::optional<ByteView> next();
    // Throws Error (corrupt) if the stream ends within a unit.
    void finish() const;
    // How many bytes have come out as units.
    std::uint64_t offset() const { return offset_; }

private:
    Limits limits_;
    bool iso_;
    Bytes buffer_;
    std::size_t start_ = 0;
    std::uint64_t offset_ = 0;
};

}  // namespace bimxml
