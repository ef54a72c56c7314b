#include "report.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <charconv>
#include <condition_variable>
#include <cstdio>
#include <filesystem>
#include <thread>

#include "bimxml/error.hpp"

namespace bimxml::cli {
namespace {

constexpr const char* clear_line = "\r\x1B[K";

bool on_terminal() {
    const char* kind = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

// The size of the character beyond ASCII that `text` starts with, or 0 if it is a control or not UTF-8.
std::size_t visible_character_size(std::string_view text) {
    const auto lead = static_cast<std::uint8_t>(text.front());
    const std::string_view character = text.substr(0, 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U));
    return printable(character) == character ? character.size() : 0;
}

std::string json_escape(std::uint8_t code) {
    constexpr std::string_view hex = "0123456789abcdef";
    if (code == '\n') return "\\n";
    if (code == '\t') return "\\t";
    if (code == '"' || code == '\\') return {'\\', static_cast<char>(code)};
    return {'\\', 'u', '0', '0', hex[code >> 4], hex[code & 15]};
}

// 0 if a size is unknown.
std::uint64_t total_size(std::span<const std::string> files) {
    std::uint64_t total = 0;
    for (const std::string& file : files) {
        std::error_code unknown;
        total += std::filesystem::file_size(file, unknown);
        if (unknown) return 0;
    }
    return total;
}

}  // namespace

void complain(const std::string& message) {
    std::fprintf(stderr, "%sbimxml: %s\n", on_terminal() ? clear_line : "", printable(message).c_str());
}

void warn(const std::string& message) { complain("warning: " + message); }

std::string json_string(std::string_view text) {
    std::string out = "\"";
    while (!text.empty()) {
        const auto byte = static_cast<std::uint8_t>(text.front());
        std::size_t size = 1;
        if (byte < 0x20 || byte == 0x7F || byte == '"' || byte == '\\') {
            out += json_escape(byte);
        } else if (byte < 0x80) {
            out += text.front();
        } else if (const std::size_t visible = visible_character_size(text)) {
            out += text.substr(0, size = visible);
        } else if (byte == 0xC2 && text.size() > 1 && (text[1] & 0xC0) == 0x80) {
            out += json_escape(static_cast<std::uint8_t>(text[size++]));
        } else {
            out += "\\ufffd";
        }
        text.remove_prefix(size);
    }
    return out + '"';
}

std::string seconds_text(const std::optional<Time>& time, std::string_view absent) {
    if (!time) return std::string(absent);
    constexpr std::int64_t second = 1'000'000'000;
    std::string fraction = std::to_string(second + time->count() % second).substr(1);
    while (fraction.size() > 3 && fraction.back() == '0') fraction.pop_back();
    return std::to_string(time->count() / second) + "." + fraction;
}

std::string decimal_text(double value, int places) {
    std::array<char, 400> text{};
    return {text.data(), std::to_chars(text.begin(), text.end(), value, std::chars_format::fixed, places).ptr};
}

std::string padded(std::string text, int width) {
    const auto wanted = static_cast<std::size_t>(std::abs(width));
    if (text.size() < wanted) text.insert(width < 0 ? text.size() : 0, wanted - text.size(), ' ');
    return text;
}

// Draws from a thread of its own, so that the clock runs on while one large document is being coded.
class Progress::Display {
public:
    Display(std::string verb, std::uint64_t total) : verb_(std::move(verb)), total_(total) {}

    ~Display() {
        {
            const std::lock_guard lock(mutex_);
            stopping_ = true;
        }
        wake_.notify_one();
        thread_.join();
    }

    void advance(std::uint64_t bytes) { done_ += bytes; }

private:
    void run() {
        constexpr int ticks_a_second = 4;
        std::unique_lock lock(mutex_);
        int ticks = 0;
        while (!wake_.wait_for(lock, std::chrono::milliseconds(1000 / ticks_a_second), [this] { return stopping_; })) {
            if (++ticks > 1) draw(ticks / ticks_a_second);
        }
        if (ticks > 1) std::fputs(clear_line, stderr);
    }

    void draw(int seconds) const {
        const auto done = static_cast<double>(done_.load());
        const std::string share =
            total_ == 0 ? "" : " (" + decimal_text(100 * done / static_cast<double>(total_), 0) + "%)";
        std::fprintf(stderr, "%s%s: %s MB read%s, %d s", clear_line, verb_.c_str(), decimal_text(done / 1e6, 1).c_str(),
                     share.c_str(), seconds);
    }

    std::string verb_;
    std::uint64_t total_;
    std::atomic<std::uint64_t> done_ = 0;
    std::mutex mutex_;
    std::condition_variable wake_;
    bool stopping_ = false;
    std::thread thread_{[this] { run(); }};
};

Progress::Progress(const std::string& verb, std::span<const std::string> files, bool wanted) {
    if (wanted && on_terminal()) display_ = std::make_unique<Display>(verb, total_size(files));
}

Progress::~Progress() = default;

void Progress::advance(std::uint64_t bytes) {
    if (display_) display_->advance(bytes);
}

}  // namespace bimxml::cli
