// Coding documents in the xpst format, for its tests.
#pragma once

#include <gtest/gtest.h>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "bimxml/xml.hpp"
#include "support/support.hpp"

namespace bimxml::test {

inline EncoderSettings xpst_settings(const XpstSettings& xpst = {}, std::shared_ptr<const Model> model = nullptr) {
    EncoderSettings settings;
    settings.format = Format::xpst;
    settings.xpst = xpst;
    settings.model = std::move(model);
    return settings;
}

inline std::vector<std::string> decoded(ByteView stream, const std::shared_ptr<const Model>& model = nullptr,
                                        const Limits& limits = {}) {
    Trace trace;
    Decoder(knowing(model, limits)).decode_all(stream, trace);
    return trace.documents;
}

// Checks that the document comes back, and returns the size of its stream.
inline std::size_t round_trip(const std::string& xml, const EncoderSettings& settings = xpst_settings()) {
    const Bytes stream = Encoder(settings).encode_single(xml);
    EXPECT_TRUE(decoded(stream, settings.model) == std::vector{trace_of(xml)}) << xml.substr(0, 2000);
    return stream.size();
}

}  // namespace bimxml::test
