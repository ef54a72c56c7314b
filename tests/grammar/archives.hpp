// Making archives and searching them, for the tests of this folder.
#pragma once

#include "bimxml/encoder.hpp"
#include "bimxml/search.hpp"
#include "bits/bytes.hpp"
#include "support/support.hpp"

namespace bimxml::test {

using Method = GrammarSettings::Method;
using Strings = std::vector<std::string>;

inline EncoderSettings archive_settings(std::uint32_t block_size = 0, Method method = Method::automatic) {
    EncoderSettings settings;
    settings.format = Format::grammar;
    settings.grammar.method = method;
    settings.grammar.block_size = block_size;
    return settings;
}

// The documents are 40 ms apart.
inline std::vector<Unit> units_of(const Strings& documents, const EncoderSettings& settings) {
    Encoder encoder(settings);
    std::vector<Unit> units;
    Time time{0};
    for (const std::string& document : documents) {
        for (Unit& unit : encoder.encode(document, {time, {}})) units.push_back(std::move(unit));
        time += std::chrono::milliseconds(40);
    }
    for (Unit& unit : encoder.finish()) units.push_back(std::move(unit));
    return units;
}

inline Bytes joined(const std::vector<Unit>& units) {
    Bytes stream;
    for (const Unit& unit : units) put_bytes(stream, unit.bytes);
    return stream;
}

inline Bytes stream_of(const Strings& documents, const EncoderSettings& settings = archive_settings()) {
    return joined(units_of(documents, settings));
}

inline SearchSettings looking_for(Strings keywords, std::string_view path = "") {
    SearchSettings settings;
    settings.keywords = std::move(keywords);
    if (!path.empty()) settings.path.emplace(path);
    return settings;
}

// "path fragment" for each match. Throws if counting alone gives another number.
inline Strings matches(ByteView input, const SearchSettings& settings) {
    Searcher searcher(settings);
    Strings found;
    const std::uint64_t count = searcher.search(input, [&found](const Match& match) {
        found.push_back(match.path() + " " + match.fragment());
        return true;
    });
    if (count != found.size() || searcher.search(input) != count) throw std::logic_error("the counts differ");
    return found;
}

}  // namespace bimxml::test
