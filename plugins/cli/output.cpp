#include "output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <random>
#include <utility>

namespace bimxml::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t buffer_size = 1 << 16;

std::string link_to(int descriptor) { return "/proc/self/fd/" + std::to_string(descriptor); }

// Where symbolic links lead, even if nothing is there yet.
fs::path final_target(fs::path path) {
    std::error_code error;
    for (int links = 0; links < 40 && fs::is_symlink(path, error); ++links) {
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return path;
}

bool is_standard_output(const struct stat& file) {
    struct stat out {};
    return fstat(STDOUT_FILENO, &out) == 0 && out.st_dev == file.st_dev && out.st_ino == file.st_ino;
}

}  // namespace

void refuse_to_replace(const std::string& output, const std::vector<std::string>& files) {
    for (const std::string& file : files) {
        std::error_code missing;
        if (output != "-" && std::filesystem::is_regular_file(file, missing) &&
            std::filesystem::equivalent(output, file, missing))
            throw Error(ErrorCode::usage, "the output would replace " + file + ", which this command reads");
    }
}

Error write_error(const std::string& name, int reason) {
    return {ErrorCode::io, "cannot write: " + std::generic_category().message(reason), {name, 0, {}}};
}

bool write_all(int descriptor, std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor, text.data(), text.size());
        if (written < 0) return false;
        text.remove_prefix(static_cast<std::size_t>(written));
    }
    return true;
}

fs::path hidden_name_in(const fs::path& folder) {
    std::random_device random;
    return folder / (".bimxml-" + std::to_string(random()) + std::to_string(random()));
}

OutputFile::OutputFile(std::string name, Content content) : name_(std::move(name)) {
    struct stat existing {};
    const bool exists = stat(name_.c_str(), &existing) == 0;
    if (name_ == "-" || (exists && is_standard_output(existing))) {
        if (name_ == "-") name_ = "standard output";
        descriptor_ = dup(STDOUT_FILENO);
    } else if (exists && !S_ISREG(existing.st_mode)) {
        descriptor_ = open(name_.c_str(), O_WRONLY | O_CLOEXEC);
    } else if (!exists || access(name_.c_str(), W_OK) == 0) {
        open_beside_target();
        if (exists && descriptor_ >= 0) fchmod(descriptor_, existing.st_mode & 0777);
    }
    if (descriptor_ < 0) fail();
    if (content == Content::binary && is_terminal()) {
        close(descriptor_);
        throw Error(ErrorCode::usage, "the output is binary and would go to a terminal; give -o a file, or redirect");
    }
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0) close(descriptor_);
    if (!temporary_.empty()) unlink(temporary_.c_str());
}

// A file without a name leaves nothing behind even if the process is killed.
void OutputFile::open_beside_target() {
    target_ = final_target(name_);
    const fs::path folder = target_.has_parent_path() ? target_.parent_path() : ".";
#ifdef O_TMPFILE
    if (access("/proc/self/fd", X_OK) == 0) descriptor_ = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor_ >= 0) return;
#endif
    const fs::path temporary = hidden_name_in(folder);
    descriptor_ = open(temporary.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor_ >= 0) temporary_ = temporary;
}

void OutputFile::write(std::string_view text) {
    if (pending_.size() + text.size() < buffer_size) {
        pending_ += text;
        return;
    }
    send(pending_);
    pending_.clear();
    send(text);
}

void OutputFile::flush() {
    if (!target_.empty()) return;
    send(pending_);
    pending_.clear();
}

void OutputFile::settle() {
    send(pending_);
    pending_.clear();
    // What is replaced must not be lost to a crash before the new content is on the disk.
    if (!target_.empty() && access(target_.c_str(), F_OK) == 0 && fsync(descriptor_) != 0 && errno != EINVAL) fail();
}

void OutputFile::commit() {
    settle();
    if (!target_.empty() && temporary_.empty()) {
        const fs::path name = hidden_name_in(target_.parent_path());
        if (linkat(AT_FDCWD, link_to(descriptor_).c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) != 0) fail();
        temporary_ = name;
    }
    if (close(std::exchange(descriptor_, -1)) != 0) fail();
    if (!target_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0) fail();
    temporary_.clear();
}

bool OutputFile::is_terminal() const { return isatty(descriptor_) != 0; }

void OutputFile::send(std::string_view text) {
    if (!write_all(descriptor_, text)) fail();
}

void OutputFile::fail() const { throw write_error(name_, errno); }

}  // namespace bimxml::cli
