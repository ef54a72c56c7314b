#include "stream/search/file_source.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "bits/fail.hpp"
#include "grammar/format.hpp"

namespace bimxml::search {
namespace {

constexpr std::size_t pipe_piece = 1 << 16;
constexpr std::size_t most_in_memory = 1 << 18;

// Repeats `call` while signals interrupt it.
template <class Call>
std::size_t transfer(std::string_view what, const Call& call) {
    while (true) {
        const ssize_t size = call();
        if (size >= 0) return static_cast<std::size_t>(size);
        if (errno != EINTR) fail_system(what);
    }
}

std::size_t read_at(int descriptor, std::uint64_t offset, std::span<std::uint8_t> out) {
    std::size_t done = 0;
    for (std::size_t got = 1; got != 0 && done < out.size(); done += got) {
        got = transfer("cannot read", [&] {
            return pread(descriptor, out.data() + done, out.size() - done, static_cast<off_t>(offset + done));
        });
    }
    return done;
}

int open_nameless_file() {
    std::error_code unknown;
    const std::filesystem::path folder = std::filesystem::temp_directory_path(unknown);
    if (unknown) fail(ErrorCode::io, "cannot use the temporary folder (TMPDIR): ", unknown.message());
    std::string name = (folder / "bimxml-XXXXXX").string();
    const int descriptor = mkostemp(name.data(), O_CLOEXEC);
    if (descriptor < 0) fail_system(concat("cannot create a temporary file in ", folder.string()));
    unlink(name.c_str());
    return descriptor;
}

}  // namespace

Descriptor::~Descriptor() {
    if (number_ >= 0) close(number_);
}

void fail_system(std::string_view what) { fail(ErrorCode::io, what, ": ", std::generic_category().message(errno)); }

FileSource::FileSource(int descriptor) : descriptor_(descriptor) {
    struct stat status {};
    const off_t position =
        fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? lseek(descriptor, 0, SEEK_CUR) : -1;
    if (position >= 0) start_ = static_cast<std::uint64_t>(position);
}

ByteView FileSource::read(std::uint64_t offset, std::size_t size, Bytes& buffer) {
    // Room for any usual block at once, since growing would leave used pages behind.
    if (size > pipe_piece) buffer.reserve(grammar::max_section_size);
    buffer.resize(size);
    if (start_) {
        buffer.resize(read_at(descriptor_, *start_ + offset, buffer));
        return buffer;
    }
    receive(offset + size);
    std::size_t done = 0;
    if (offset < recent_start_) {
        const auto older = static_cast<std::size_t>(std::min<std::uint64_t>(size, recent_start_ - offset));
        done = read_at(spool_->get(), offset - spool_start_, std::span(buffer).first(older));
    }
    if (done < size) {
        const ByteView newer = grammar::MemorySource(recent_).read(offset + done - recent_start_, size - done, buffer);
        std::copy(newer.begin(), newer.end(), buffer.data() + done);
        done += newer.size();
    }
    buffer.resize(done);
    return buffer;
}

ByteView FileSource::read_some(std::uint64_t offset, std::size_t size, Bytes& buffer) {
    if (start_) return read(offset, size, buffer);
    receive(offset + 1);
    const std::uint64_t end = std::max(recent_start_ + recent_.size(), offset);
    return read(offset, static_cast<std::size_t>(std::min<std::uint64_t>(size, end - offset)), buffer);
}

void FileSource::release(std::uint64_t offset) {
    if (start_ || offset < recent_start_ || (spool_start_ == recent_start_ && offset - recent_start_ < pipe_piece))
        return;
    const auto size = static_cast<std::size_t>(std::min<std::uint64_t>(offset - recent_start_, recent_.size()));
    recent_.erase(recent_.begin(), recent_.begin() + static_cast<std::ptrdiff_t>(size));
    spool_start_ = recent_start_ += size;
}

void FileSource::receive(std::uint64_t end) {
    std::array<std::uint8_t, pipe_piece> piece;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    while (!ended_ && recent_start_ + recent_.size() < end) {
        recent_.reserve(most_in_memory);
        if (recent_.size() + piece.size() > most_in_memory) spill();
        const std::size_t got =
            transfer("cannot read", [&] { return ::read(descriptor_, piece.data(), piece.size()); });
        recent_.insert(recent_.end(), piece.data(), piece.data() + got);
        ended_ = got == 0;
    }
}

// The newest bytes stay, so that the end of a unit is never in the file when the unit is released.
void FileSource::spill() {
    if (!spool_) spool_.emplace(open_nameless_file());
    const std::size_t size = recent_.size() - pipe_piece;
    for (std::size_t done = 0; done < size;) {
        done += transfer("cannot write a temporary file", [&] {
            const auto offset = static_cast<off_t>(recent_start_ - spool_start_ + done);
            return pwrite(spool_->get(), recent_.data() + done, size - done, offset);
        });
    }
    recent_.erase(recent_.begin(), recent_.end() - pipe_piece);
    recent_start_ += size;
}

}  // namespace bimxml::search
