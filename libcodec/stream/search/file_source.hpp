// A file or a pipe as bytes that can be read again.
#pragma once

#include "grammar/payload.hpp"

namespace bimxml::search {

// Closes what it holds, unless that is negative.
class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor();

    int get() const { return number_; }

private:
    int number_;
};

// Throws Error (io) with `what` and the reason in errno.
[[noreturn]] void fail_system(std::string_view what);

// Does not own its descriptor. Offsets count from where that stood. Every function throws Error (io).
class FileSource final : public grammar::ByteSource {
public:
    explicit FileSource(int descriptor);

    ByteView read(std::uint64_t offset, std::size_t size, Bytes& buffer) override;
    ByteView read_some(std::uint64_t offset, std::size_t size, Bytes& buffer) override;
    void release(std::uint64_t offset) override;

private:
    void receive(std::uint64_t end);
    void spill();

    int descriptor_;
    std::optional<std::uint64_t> start_;  // unset for a pipe

    // What came from a pipe and may be asked for again: the older part in a file, the newer in memory.
    std::optional<Descriptor> spool_;
    std::uint64_t spool_start_ = 0;
    std::uint64_t recent_start_ = 0;
    Bytes recent_;
    bool ended_ = false;
};

}  // namespace bimxml::search
