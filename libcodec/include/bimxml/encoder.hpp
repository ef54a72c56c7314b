// Turning documents into units.
#pragma once

#include "bimxml/grammar.hpp"
#include "bimxml/path.hpp"
#include "bimxml/schema.hpp"
#include "bimxml/unit.hpp"
#include "bimxml/xeus.hpp"
#include "bimxml/xpst.hpp"

namespace bimxml {

enum class Level : std::uint8_t { fast, normal, best };

// What compresses a unit's text. `automatic` goes by the level and the amount of text.
enum class TextBackend : std::uint8_t { automatic, zstd, zlib };

struct EncoderSettings {
    Format format = Format::bim;
    Level level = Level::normal;
    TextBackend text = TextBackend::automatic;

    std::shared_ptr<const Schema> schema;   // bim, iso; any format with `strict`
    std::shared_ptr<const Sheet> sheet;     // xeus; without one, an installed sheet is picked by the root element
    std::shared_ptr<const Model> model;     // xpst, and the best level of bim and xeus
    std::shared_ptr<const ArchiveKey> key;  // grammar: encrypts the archive

    bool strict = false;  // refuse documents that do not fit the schema
    bool strip = false;   // drop comments, processing instructions and indentation

    std::uint32_t key_interval = 50;  // at most this many units from one key unit to the next; 0 sets no bound
    Time key_time{0};                 // the same as a time
    std::vector<Path> fragments;      // bim, iso: elements that get update units of their own, for filtering

    bool embed_schema = false;          // carry the schema or sheet in the first unit
    std::uint32_t schema_interval = 0;  // and again in the first key unit after this many units; 0 for never

    XeusSettings xeus;
    XpstSettings xpst;
    GrammarSettings grammar;

    Limits limits;
    WarningHandler on_warning;
};

// An explicit change to the current document. White space alone before an element counts as its indentation: it is
// removed with the element, and a new element gets its neighbour's.
struct Update {
    enum class Command : std::uint8_t { add, replace, remove, reset };

    Command command = Command::reset;
    // replace, remove: the elements or attributes. add: the parent element, or a path that ends in the new @attribute.
    std::string path;
    // An element as XML, which may use the prefixes in scope, or an attribute's value. reset: the new document, or
    // nothing if a later update adds a root element to "/".
    std::string content;
    // add: how many child elements come before the new one. By default it goes last.
    std::optional<std::uint32_t> position;
    Namespaces namespaces;
};

// Codes one stream. Each call returns the units that are ready: exactly one, except in a grammar archive, which gathers
// documents into blocks. After an Error the document is not part of the stream, and the encoder can go on.
class BIMXML_API Encoder {
public:
    // Throws Error (usage) if the settings contradict each other.
    explicit Encoder(EncoderSettings settings = {});
    Encoder(Encoder&& other) noexcept;
    Encoder& operator=(Encoder&& other) noexcept;
    ~Encoder();

    // What goes before the first unit: the DecoderInit in the iso format, else nothing. Known after the first document.
    Bytes header() const;

    std::vector<Unit> encode(std::string_view xml, const Timing& timing = {});
    std::vector<Unit> encode(const Tree& document, const Timing& timing = {});
    // Applies the updates in order to the current document, all or none, and sends them as one unit.
    std::vector<Unit> update(std::span<const Update> updates, const Timing& timing = {});
    // Sends the current document again as a key unit, for late joiners. Decoders that have it give no output.
    std::vector<Unit> repeat(const Timing& timing = {});
    // The units still held back.
    std::vector<Unit> finish();

    // Makes the next unit a key unit, with the schema embedded if `with_schema` and embed_schema are set.
    void force_key(bool with_schema = false);

    // A whole stream of this one document, header included. It is smaller and faster to read than a key unit.
    Bytes encode_single(std::string_view xml, const Timing& timing = {});
    Bytes encode_single(const Tree& document, const Timing& timing = {});

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace bimxml
