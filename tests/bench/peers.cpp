// Other compressors and parsers, each used in its fastest ordinary way.
#define ZLIB_CONST
#include <expat.h>
#include <zlib.h>
#include <zstd.h>

#include <numeric>
#include <pugixml.hpp>

#include "coders.hpp"

namespace bimxml::bench {
namespace {

constexpr int gzip_window = 16 + MAX_WBITS;

// The text stays valid, and may be changed, until the next call.
using Unpack = std::function<std::span<char>(const std::string& packed)>;

std::shared_ptr<z_stream> new_stream(int (*end)(z_stream*)) {
    return {new z_stream{}, [end](z_stream* stream) {
                end(stream);
                delete stream;
            }};
}

void point(z_stream& stream, const std::string& from, std::string& to) {
    stream.next_in = as_bytes(from).data();
    stream.avail_in = static_cast<uInt>(from.size());
    stream.next_out = reinterpret_cast<Bytef*>(to.data());
    stream.avail_out = static_cast<uInt>(to.size());
}

Unpack gunzip() {
    const auto stream = new_stream(inflateEnd);
    inflateInit2(stream.get(), gzip_window);
    return [stream, text = std::string()](const std::string& packed) mutable {
        std::size_t size = 0;
        for (std::size_t i = 1; i <= 4; ++i) size = size << 8 | static_cast<unsigned char>(packed[packed.size() - i]);
        if (text.size() < size) text.resize(size);
        inflateReset(stream.get());
        point(*stream, packed, text);
        return std::span(text.data(), inflate(stream.get(), Z_FINISH) == Z_STREAM_END ? size : 0);
    };
}

Unpack unzstd() {
    const std::shared_ptr<ZSTD_DCtx> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
    return [context, text = std::string()](const std::string& packed) mutable {
        const std::size_t size = ZSTD_getFrameContentSize(packed.data(), packed.size());
        if (text.size() < size) text.resize(size);
        const std::size_t made = ZSTD_decompressDCtx(context.get(), text.data(), size, packed.data(), packed.size());
        return std::span(text.data(), made == size ? size : 0);
    };
}

void XMLCALL on_expat_element(void* user, const char* name, const char** attributes) {
    Tally& tally = *static_cast<Tally*>(user);
    ++tally.elements;
    tally.touch(name);
    for (; *attributes != nullptr; ++attributes) tally.touch(*attributes);
}

// expat knows four encodings. For counting and timing, any other may pass as Latin-1.
int XMLCALL as_latin1(void* /*unused*/, const char* /*name*/, XML_Encoding* encoding) {
    std::iota(std::begin(encoding->map), std::end(encoding->map), 0);
    return XML_STATUS_OK;
}

void walk(const pugi::xml_document& document, Tally& tally) {
    for (pugi::xml_node node = document.first_child(); node;) {
        if (node.type() == pugi::node_element) {
            ++tally.elements;
            tally.touch(node.name());
            for (pugi::xml_attribute each = node.first_attribute(); each; each = each.next_attribute()) {
                tally.touch(each.name());
                tally.touch(each.value());
            }
        } else {
            tally.touch(node.value());
        }
        pugi::xml_node next = node.first_child();
        for (; !next && node; node = next ? node : node.parent()) next = node.next_sibling();
        node = next;
    }
}

}  // namespace

Pack gzip_packer(int level) {
    const auto stream = new_stream(deflateEnd);
    deflateInit2(stream.get(), level, Z_DEFLATED, gzip_window, 8, Z_DEFAULT_STRATEGY);
    return [stream](const std::string& xml) {
        deflateReset(stream.get());
        std::string packed(deflateBound(stream.get(), xml.size()), '\0');
        point(*stream, xml, packed);
        deflate(stream.get(), Z_FINISH);
        packed.resize(stream->total_out);
        return packed;
    };
}

Pack zstd_packer(int level) {
    const std::shared_ptr<ZSTD_CCtx> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, level);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    return [context](const std::string& xml) {
        std::string packed(ZSTD_compressBound(xml.size()), '\0');
        packed.resize(ZSTD_compress2(context.get(), packed.data(), packed.size(), xml.data(), xml.size()));
        return packed;
    };
}

Read libxml2_reader() {
    return [sax = tallying_handler()](const std::string& xml, Tally& tally) mutable {
        xmlSAXUserParseMemory(&sax, &tally, xml.data(), static_cast<int>(xml.size()));
    };
}

// Without namespace processing, which the others but pugixml pay for.
Read gunzip_expat_reader() {
    const std::shared_ptr<XML_ParserStruct> parser(XML_ParserCreate(nullptr), XML_ParserFree);
    return [parser, unpack = gunzip()](const std::string& packed, Tally& tally) {
        const std::span<char> xml = unpack(packed);
        XML_ParserReset(parser.get(), nullptr);
        XML_SetHashSalt(parser.get(), 1);  // else each document asks the system for random bytes
        XML_SetUnknownEncodingHandler(parser.get(), as_latin1, nullptr);
        XML_SetUserData(parser.get(), &tally);
        XML_SetElementHandler(parser.get(), on_expat_element, [](void*, const char*) {});
        XML_SetCharacterDataHandler(parser.get(),
                                    [](void* user, const char* text, int) { static_cast<Tally*>(user)->touch(text); });
        XML_Parse(parser.get(), xml.data(), static_cast<int>(xml.size()), 1);
    };
}

Read zstd_libxml2_reader() {
    return [sax = tallying_handler(), unpack = unzstd()](const std::string& packed, Tally& tally) mutable {
        const std::span<char> xml = unpack(packed);
        xmlSAXUserParseMemory(&sax, &tally, xml.data(), static_cast<int>(xml.size()));
    };
}

// In place, and with pugixml's default of dropping text that is only white space.
Read zstd_pugixml_reader() {
    return [unpack = unzstd()](const std::string& packed, Tally& tally) {
        const std::span<char> xml = unpack(packed);
        pugi::xml_document document;
        document.load_buffer_inplace(xml.data(), xml.size());
        walk(document, tally);
    };
}

}  // namespace bimxml::bench
