#include "progress.hpp"

#include <atomic>
#include <condition_variable>
#include <cstdio>
#include <filesystem>
#include <thread>

#include "report.hpp"

namespace bimxml::cli {
namespace {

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
