// What the stream front ends ask of a coding method. A method sees payloads; the envelope is not its business.
#pragma once

#include <memory>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "values/text_model.hpp"

namespace bimxml {

struct EncodeRequest {
    Timing timing;
    bool key = true;       // the unit must not build on an earlier one
    bool single = false;   // no unit will build on it either
    bool partial = false;  // the document is what a filter left, so required elements may be missing
};

struct Payload {
    Bytes bytes;
    bool key = true;
    Timing timing;
    std::shared_ptr<const Resource> vocabulary;  // the schema or sheet that decoding takes, if any
    std::shared_ptr<const Resource> model;
};

class MethodEncoder {
public:
    virtual ~MethodEncoder() = default;

    // Appends the payloads that are ready. After an Error the next request is for a key unit.
    virtual void encode(const Tree& document, const EncodeRequest& request, std::vector<Payload>& out) = 0;
    // Codes updates that are known to apply as the commands they are, and returns the document after them. A method
    // that cannot returns null, and is then given that document to encode.
    virtual const Tree* update(std::span<const Update> /*updates*/, const EncodeRequest& /*request*/,
                               std::vector<Payload>& /*out*/) {
        return nullptr;
    }
    // Appends the payloads still held back. More documents may follow.
    virtual void flush(std::vector<Payload>& /*out*/) {}
    // The same at the end of the stream.
    virtual void finish(std::vector<Payload>& /*out*/) {}
    // What precedes the units of a format without envelopes.
    virtual Bytes header() const { return {}; }
};

// A payload whose checksum was right, with what its key unit named. Its bytes can still be hostile.
struct DecodeRequest {
    ByteView payload;
    bool key = true;
    bool single = false;
    Timing timing;
    std::shared_ptr<const Resource> vocabulary;
    Fingerprint vocabulary_fingerprint = 0;  // what the stream named; a sheet may serve others than its own
    std::shared_ptr<const Resource> model;
    UnitDetails* details = nullptr;  // to be filled in, if set
    DirectSink* direct = nullptr;    // the sink, if it is one
};

// Kept for a whole stream, so that buffers are reused. A delta request always follows the unit it builds on.
class MethodDecoder {
public:
    virtual ~MethodDecoder() = default;

    virtual void decode(const DecodeRequest& request, EventSink& sink) = 0;
    // A method that keeps the document as a tree decodes into that and returns it. Others return null and do nothing.
    virtual const Tree* apply(const DecodeRequest& /*request*/) { return nullptr; }
    // A unit of another format has come. Throws Error if the method's units must not be mixed with others.
    virtual void pass_foreign_unit() {}
    // The stream has ended. Throws Error (corrupt) if the method knows that more had to come.
    virtual void finish() {}
};

// Makes the text back end of the best level, starting from `model` if that is set.
using TextModelFactory = std::unique_ptr<TextModel> (*)(const std::shared_ptr<const Resource>& model,
                                                        const XpstSettings& settings, const Limits& limits);

// Puts off making the back end until a payload needs it.
inline std::function<std::unique_ptr<TextModel>()> bind_text_model(TextModelFactory factory,
                                                                   const std::shared_ptr<const Resource>& model,
                                                                   const XpstSettings& settings, const Limits& limits) {
    return [=] { return factory(model, settings, limits); };
}

}  // namespace bimxml
