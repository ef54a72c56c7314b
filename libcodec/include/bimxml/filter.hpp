// Cutting a stream down to what a PATH selects.
#pragma once

#include "bimxml/decoder.hpp"

namespace bimxml {

struct FilterSettings {
    DecoderSettings decoder;
    bool invert = false;        // drop what the path selects instead of keeping it
    bool drop_empty = false;    // give no unit where nothing is kept
    bool list_matches = false;  // fill Filtered::matches, which takes decoding them
};

struct Filtered {
    struct Match {
        std::string path;
        std::string content;  // an element as XML, or an attribute's value
        Timing timing{};      // of its document
    };

    // One unit for each input unit. None while waiting for a key unit, or for an empty document with drop_empty.
    std::vector<Unit> units;
    std::vector<Match> matches;
    bool by_path_bits = false;  // no fragment had to be decoded
};

// Keeps the selected subtrees with their ancestors and the ancestors' attributes; the root element always stays.
// The output is a stream in the input's format. Throws what Decoder throws.
class BIMXML_API Filter {
public:
    explicit Filter(Path path, FilterSettings settings = {});
    Filter(Filter&& other) noexcept;
    Filter& operator=(Filter&& other) noexcept;
    ~Filter();

    Filtered filter(ByteView unit);
    // The units still held back.
    std::vector<Unit> finish();
    // Takes effect with the next unit.
    void set_path(Path path, bool invert);
    // Forgets the current document, as after a seek.
    void flush();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace bimxml
