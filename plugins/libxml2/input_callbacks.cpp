// Streams as text, for programs that go on calling libxml2 itself.
#include <libxml/uri.h>
#include <libxml/xmlIO.h>

#include <array>
#include <cstdio>

#include "bimxml/xml.hpp"
#include "context.hpp"
#include "registry.hpp"

namespace bimxml::sax {
namespace {

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

struct OpenStream {
    std::optional<std::string> text;  // nothing if decoding failed
    std::size_t read = 0;
};

class LastDocument final : public XmlWriter {
public:
    void end_document() override {
        XmlWriter::end_document();
        last = take();
    }

    std::optional<std::string> last;
};

// Only regular files, because looking into a pipe would take bytes from the reader that comes next.
File open_local(std::string_view uri) {
    for (const std::string_view scheme : {"file://localhost/", "file:///", "file:/"}) {
        if (uri.starts_with(scheme)) uri.remove_prefix(scheme.size() - 1);
    }
    const std::unique_ptr<char, xmlFreeFunc> unescaped(xmlURIUnescapeString(uri.data(), 0, nullptr), xmlFree);
    for (const char* path : {uri.data(), static_cast<const char*>(unescaped.get())}) {
        std::error_code unknown;
        if (path != nullptr && std::filesystem::is_regular_file(path, unknown))
            return {std::fopen(path, "rbe"), &std::fclose};
    }
    return {nullptr, &std::fclose};
}

std::string last_document(std::FILE* file, InputKind kind, const std::string& name) {
    DecoderSettings settings = process_settings();
    settings.iso = kind == InputKind::iso;
    settings.on_warning = [&name](const std::string& message) {
        report(nullptr, XML_ERR_WARNING, XML_ERR_OK, printable(name + ": " + message));
    };
    Decoder decoder(settings);
    UnitSplitter splitter(settings.limits, settings.iso);
    LastDocument writer;
    std::array<char, 1 << 14> chunk{};
    while (const std::size_t size = std::fread(chunk.data(), 1, chunk.size(), file)) {
        splitter.push(as_bytes({chunk.data(), size}));
        while (const std::optional<ByteView> unit = splitter.next()) decoder.decode(*unit, writer);
    }
    if (std::ferror(file) != 0) throw Error(ErrorCode::io, "cannot read the rest of the stream");
    splitter.finish();
    decoder.finish();
    if (!writer.last) throw Error(ErrorCode::corrupt, "the stream has no key unit to start from");
    return std::move(*writer.last);
}

int match(const char* /*uri*/) { return thread_state().opens_raw ? 0 : 1; }

// Null leaves the file to the callbacks that were there before.
void* open_stream(const char* uri) {
    return or_else(static_cast<OpenStream*>(nullptr), [uri]() -> OpenStream* {
        const File file = open_local(uri);
        char first = 0;
        if (!file || std::fread(&first, 1, 1, file.get()) != 1) return nullptr;
        const InputKind kind = kind_of({&first, 1}, thread_state().settings);
        if (kind == InputKind::text) return nullptr;
        std::rewind(file.get());
        auto stream = std::make_unique<OpenStream>();
        try {
            stream->text = last_document(file.get(), kind, uri);
        } catch (...) {
            report_exception(nullptr, uri);
        }
        return stream.release();
    });
}

int read_stream(void* opened, char* to, int room) {
    OpenStream& stream = *static_cast<OpenStream*>(opened);
    if (!stream.text) return -1;
    const std::size_t size = stream.text->copy(to, static_cast<std::size_t>(room), stream.read);
    stream.read += size;
    return static_cast<int>(size);
}

int close_stream(void* opened) {
    delete static_cast<OpenStream*>(opened);
    return 0;
}

}  // namespace
}  // namespace bimxml::sax

int bimxmlRegisterInputCallbacks() {
    using namespace bimxml::sax;
    xmlInitParser();  // which puts libxml2's own callbacks first, so that these are asked before them
    return xmlRegisterInputCallbacks(match, open_stream, read_stream, close_stream) < 0 ? -1 : 0;
}
