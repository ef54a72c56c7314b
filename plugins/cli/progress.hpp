// Showing that long work goes on.
#pragma once

#include <memory>

#include "bimxml/base.hpp"

namespace bimxml::cli {

// Shows on standard error how much of the input has been read, if that is a terminal and the work takes a while.
class Progress {
public:
    // Pass false for `wanted` when the command's own output goes to the terminal.
    Progress(const std::string& verb, std::span<const std::string> files, bool wanted = true);
    ~Progress();

    void advance(std::uint64_t bytes);

private:
    class Display;
    std::unique_ptr<Display> display_;
};

}  // namespace bimxml::cli
