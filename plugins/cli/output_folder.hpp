// A folder of documents that appears whole or not at all.
#pragma once

#include "output.hpp"

namespace bimxml::cli {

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
