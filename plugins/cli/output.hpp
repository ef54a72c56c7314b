// Output that appears whole or not at all.
#pragma once

#include <filesystem>
#include <vector>

#include "bimxml/error.hpp"

namespace bimxml::cli {

// A file gets its content at commit(); without that, whatever was there stays. Standard output ("-"), pipes and
// devices are written as the work goes. Everything throws Error (io) with the name and the system's reason.
class OutputFile {
public:
    // Binary content is refused for a terminal, with Error (usage).
    enum class Content : std::uint8_t { text, binary };

    explicit OutputFile(std::string name, Content content = Content::text);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    void write(std::string_view text);
    void write(ByteView bytes) { write(as_text(bytes)); }
    // Lets a reader at the other end of a pipe have what was written so far.
    void flush();
    // Writes all that is pending. Of several outputs, settle each before any is committed.
    void settle();
    void commit();

    bool is_terminal() const;

private:
    void open_beside_target();
    void send(std::string_view text);
    [[noreturn]] void fail() const;

    std::string name_;
    std::filesystem::path target_;     // empty if written directly
    std::filesystem::path temporary_;  // empty while the file has no name
    int descriptor_ = -1;
    std::string pending_;
};

// Throws Error (usage) if `output` is one of these files, which it could not stand in for.
void refuse_to_replace(const std::string& output, const std::vector<std::string>& files);

Error write_error(const std::string& name, int reason);
// Leaves the reason for a failure in errno.
bool write_all(int descriptor, std::string_view text);
// For what is not finished yet.
std::filesystem::path hidden_name_in(const std::filesystem::path& folder);

}  // namespace bimxml::cli
