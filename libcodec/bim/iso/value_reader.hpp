// Reading simple values.
#pragma once

#include "bim/iso/codec_table.hpp"
#include "bim/iso/prefixes.hpp"
#include "bim/iso/zlib_strings.hpp"

namespace bimxml::iso {

class ValueReader {
public:
    // `room` is the description that the values go into.
    ValueReader(const SchemaTables& tables, std::vector<Codec> codecs, Prefixes& prefixes, const Description& room)
        : tables_(tables), codecs_(std::move(codecs)), prefixes_(prefixes), room_(room) {}

    void start_payload() { strings_.restart(); }
    std::string read(Index simple, BitReader& in);
    // An enumerated or fixed value, as a document has it.
    std::string literal(Index simple, Index string);

    // Stays the same only while nothing is taken from the stream.
    std::uint64_t progress(const BitReader& in) const { return in.position() + strings_.consumed(); }
    // How many bits all values so far took.
    std::uint64_t bits_read() const { return bits_read_; }

private:
    std::string read_value(Index simple, BitReader& in);
    std::string read_list(const xsd::Simple& simple, BitReader& in);
    std::string read_string(bool packed, BitReader& in);

    const SchemaTables& tables_;
    std::vector<Codec> codecs_;
    Prefixes& prefixes_;
    const Description& room_;
    ZlibStrings strings_;
    std::uint64_t bits_read_ = 0;
};

}  // namespace bimxml::iso
