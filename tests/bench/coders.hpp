// The ways of storing documents and of reading them back that are compared.
#pragma once

#include <libxml/parser.h>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "corpus.hpp"

namespace bimxml::bench {

// What a reader does with each name, attribute value and text: it looks at the first byte.
struct Tally {
    std::uint64_t elements = 0;
    std::uint64_t sum = 0;

    void touch(const void* text) { sum += *static_cast<const unsigned char*>(text); }
};

// Both keep their contexts and buffers from one document to the next.
using Pack = std::function<std::string(const std::string& xml)>;
using Read = std::function<void(const std::string& packed, Tally& tally)>;

struct Reader {
    std::string name;
    std::string packer;
    std::function<Read(const Family&)> make;
    bool is_peer = false;
    bool is_slow = false;  // left out of a quick run
};

const std::vector<Reader>& readers();
Pack make_packer(const std::string& name, const Family& family);

// A handler whose user data is a Tally.
xmlSAXHandler tallying_handler();
DecoderSettings decoder_settings(const Family& family);

// In peers.cpp.
Pack gzip_packer(int level);
Pack zstd_packer(int level);
Read libxml2_reader();
Read gunzip_expat_reader();
Read zstd_libxml2_reader();
Read zstd_pugixml_reader();

}  // namespace bimxml::bench
