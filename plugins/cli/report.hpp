// Telling the user: messages, progress, and values as text or JSON. For a terminal, see printable() in error.hpp.
#pragma once

#include <memory>

#include "bimxml/base.hpp"

namespace bimxml::cli {

// One line on standard error, made safe for a terminal.
void complain(const std::string& message);
void warn(const std::string& message);

// With its quotes. Bytes that are not UTF-8 become U+FFFD.
std::string json_string(std::string_view text);
// Exact, as a decimal number with at least three places; `absent` if there is none.
std::string seconds_text(const std::optional<Time>& time, std::string_view absent = "null");
// Whatever the locale.
std::string decimal_text(double value, int places);
// Pads with spaces on the left, or with a negative width on the right.
std::string padded(std::string text, int width);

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
