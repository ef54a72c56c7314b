// Output that appears whole or not at all.
#pragma once

#include <filesystem>

#include "bimxml/base.hpp"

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

// Numbered files, 000000.xml and on, that appear in a folder at commit(). The folder is created.
class OutputFolder {
public:
    explicit OutputFolder(std::filesystem::path folder);
    OutputFolder(const OutputFolder&) = delete;
    OutputFolder& operator=(const OutputFolder&) = delete;
    ~OutputFolder();

    void start_file();
    void write(std::string_view text);
    void commit();

    // While a folder is being filled, a signal to stop becomes an Error so that its files get removed.
    // This then ends the process as the signal would have.
    static void die_if_interrupted();

private:
    void close_file();
    void remove_created() noexcept;
    [[noreturn]] void fail(int reason) const;

    std::filesystem::path folder_;
    std::vector<std::filesystem::path> created_;  // innermost first
    std::filesystem::path staging_;
    std::uint64_t count_ = 0;
    int descriptor_ = -1;
};

}  // namespace bimxml::cli
