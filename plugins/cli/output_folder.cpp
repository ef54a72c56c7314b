#include "output_folder.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <utility>

#include "report.hpp"

namespace bimxml::cli {
namespace {

namespace fs = std::filesystem;

volatile std::sig_atomic_t stop_signal = 0;

std::string numbered(std::uint64_t number) {
    const std::string digits = std::to_string(number);
    return std::string(6 - std::min<std::size_t>(digits.size(), 6), '0') + digits + ".xml";
}

// Without SA_RESTART, so that waiting for input ends too.
void catch_stop_signals() {
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction action {};
        if (sigaction(number, nullptr, &action) != 0 || action.sa_handler == SIG_IGN) continue;
        action.sa_handler = [](int caught) { stop_signal = caught; };
        action.sa_flags = 0;
        sigaction(number, &action, nullptr);
    }
}

}  // namespace

OutputFolder::OutputFolder(fs::path folder) : folder_(std::move(folder)), staging_(hidden_name_in(folder_)) {
    catch_stop_signals();
    std::error_code error;
    for (fs::path above = folder_; above.has_relative_path() && !fs::exists(above, error);
         above = above.parent_path()) {
        created_.push_back(above);
    }
    fs::create_directories(staging_, error);
    if (error) {
        remove_created();
        fail(error.value());
    }
}

OutputFolder::~OutputFolder() {
    if (descriptor_ >= 0) close(descriptor_);
    std::error_code ignored;
    fs::remove_all(staging_, ignored);
    remove_created();
}

void OutputFolder::start_file() {
    close_file();
    descriptor_ = open((staging_ / numbered(count_++)).c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor_ < 0) fail(errno);
}

void OutputFolder::write(std::string_view text) {
    if (stop_signal != 0) fail(EINTR);
    if (!write_all(descriptor_, text)) fail(errno);
}

void OutputFolder::commit() {
    if (stop_signal != 0) fail(EINTR);  // the same Ctrl-C may be what ended the input
    close_file();
    std::error_code error;
    for (std::uint64_t i = 0; i < count_ && created_.empty(); ++i) {
        if (fs::is_directory(folder_ / numbered(i), error)) throw write_error(folder_ / numbered(i), EISDIR);
    }
    for (std::uint64_t i = 0; i < count_; ++i) {
        if (rename((staging_ / numbered(i)).c_str(), (folder_ / numbered(i)).c_str()) != 0) fail(errno);
    }
    created_.clear();
    if (const fs::path next = folder_ / numbered(count_); fs::exists(next, error)) {
        warn(next.string() + " and any files after it were there before, and are not from this stream");
    }
}

void OutputFolder::die_if_interrupted() {
    if (stop_signal == 0) return;
    std::signal(stop_signal, SIG_DFL);
    std::raise(stop_signal);
}

void OutputFolder::close_file() {
    if (descriptor_ >= 0 && close(std::exchange(descriptor_, -1)) != 0) fail(errno);
}

void OutputFolder::remove_created() noexcept {
    for (const fs::path& folder : created_) rmdir(folder.c_str());
}

void OutputFolder::fail(int reason) const { throw write_error(folder_, reason); }

}  // namespace bimxml::cli
