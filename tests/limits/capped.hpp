// Running the command and the library under a cap on memory, stack and processor time.
#pragma once

#include <sys/resource.h>

#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"
#include "bits/bytes.hpp"
#include "cli/run.hpp"

namespace bimxml::test {

#ifdef BIMXML_SANITIZED
inline constexpr bool is_sanitized = true;
#else
inline constexpr bool is_sanitized = false;
#endif

inline constexpr std::uint64_t mebibyte = 1 << 20;

// Lowers one resource limit of this process, and of those it starts, while it lives.
class ResourceCap {
public:
    ResourceCap(int resource, rlim_t most) : resource_(resource) {
        getrlimit(resource_, &before_);
        const rlimit capped{std::min(most, before_.rlim_cur), before_.rlim_max};
        EXPECT_EQ(setrlimit(resource_, &capped), 0);
    }
    ResourceCap(const ResourceCap&) = delete;
    ResourceCap& operator=(const ResourceCap&) = delete;
    ~ResourceCap() { setrlimit(resource_, &before_); }

private:
    int resource_;
    rlimit before_{};
};

// The time only stops a run that would not end. AddressSanitizer reserves terabytes, so with it memory has no cap.
struct Cap {
    explicit Cap(std::uint64_t bytes = 256 * mebibyte) : memory(RLIMIT_DATA, is_sanitized ? RLIM_INFINITY : bytes) {}

    ResourceCap memory;
    ResourceCap stack{RLIMIT_STACK, (is_sanitized ? 4 : 1) * mebibyte};
    ResourceCap seconds{RLIMIT_CPU, static_cast<rlim_t>(std::clock() / CLOCKS_PER_SEC + (is_sanitized ? 600 : 60))};
};

inline EncoderSettings unlimited(Format format) {
    EncoderSettings settings;
    settings.format = format;
    settings.limits.max_depth = 1'000'000;
    settings.limits.max_document_size = 1ULL << 40;
    return settings;
}

class CappedTest : public CommandTest {
protected:
    // `command` must exit with an error that has these words, as opposed to being killed or running out of memory.
    void expect_refusal(const std::string& command, const std::string& words) const {
        const Cap cap;
        expect_failure("bimxml " + command + " > /dev/null", command.starts_with("grep") ? 2 : 1, words);
    }

    // The same for each command that reads the stream. An archive is expanded for grep only if it holds "word".
    void expect_stream_refusal(ByteView stream, const std::string& options, const std::string& words) const {
        dir.write("stream", as_text(stream));
        for (const char* command : {"decode", "info", "filter --path //x -o out", "grep --path '/*' -e word"})
            expect_refusal(concat(command, " ", options, " stream"), words);
    }
};

class NativeFormat : public CappedTest, public testing::WithParamInterface<Format> {
protected:
    static std::string format_option() { return concat("--format ", to_string(GetParam())); }
};

}  // namespace bimxml::test
