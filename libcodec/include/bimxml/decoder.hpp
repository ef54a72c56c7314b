// Turning units back into documents.
#pragma once

#include "bimxml/direct.hpp"
#include "bimxml/grammar.hpp"
#include "bimxml/path.hpp"
#include "bimxml/unit.hpp"

namespace bimxml {

struct DecoderSettings {
    // Where schemas, sheets and models are looked for first. Then come those in the stream, then search_folders().
    std::shared_ptr<const Resources> resources;
    std::shared_ptr<const ArchiveKey> key;
    // The stream is standard BiM: its first unit is the DecoderInit, and its schema is among the added `resources`.
    bool iso = false;
    Limits limits;
    WarningHandler on_warning;  // lost units
};

enum class Decoded : std::uint8_t {
    document,  // the unit gave its document, or in a grammar archive any number of them
    nothing,   // a heartbeat, a DecoderInit, or a repeat of what the decoder has
    waiting,   // a unit before this one is missing; output resumes at the next key unit
};

// What a unit holds, for `bimxml info`.
struct UnitDetails {
    struct Command {
        std::string name;  // add, replace, delete, reset, patch
        std::string path;
        std::uint64_t size = 0;
    };
    struct Part {
        std::string name;  // envelope, structure, numbers, text, ...
        std::uint64_t size = 0;
    };

    std::vector<Command> commands;
    std::vector<Part> parts;  // where the unit's bytes went
};

// Decodes one stream. Errors (corrupt, unsupported, missing_resource, limit) come before any event wherever the
// checksum can tell. After one, the decoder resumes at the next key unit.
class BIMXML_API Decoder {
public:
    // Gets the current document and what the watched path now selects in it.
    using Watcher = std::function<void(const Tree& document, std::span<const NodeId> nodes, const Timing& timing)>;

    explicit Decoder(DecoderSettings settings = {});
    Decoder(Decoder&& other) noexcept;
    Decoder& operator=(Decoder&& other) noexcept;
    ~Decoder();

    // Decodes exactly one unit into events.
    Decoded decode(ByteView unit, EventSink& sink);
    // The same, and says what the unit held.
    Decoded decode(ByteView unit, EventSink& sink, UnitDetails& details);
    // Decodes a whole stream in memory. Errors carry the unit's offset. Returns the number of units that gave output.
    std::size_t decode_all(ByteView stream, EventSink& sink);
    // These two make direct calls where they can, which is in whole BiM documents.
    Decoded decode_direct(ByteView unit, DirectSink& sink);
    std::size_t decode_all_direct(ByteView stream, DirectSink& sink);

    // Decodes one unit into document(), and calls the watchers for which the selected nodes' content changed.
    Decoded apply(ByteView unit);
    // The document after the last apply(), valid until the next call. Empty before the first.
    const Tree& document() const;
    const Timing& timing() const;
    void watch(Path path, Watcher watcher);

    // Call it at the end of a stream. Throws Error (corrupt) if a protected archive is cut short.
    void finish();
    // Forgets the current document, as after a seek. Embedded schemas are kept, and waiting raises no warning.
    void flush();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace bimxml
