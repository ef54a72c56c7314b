// What the tests of several folders share.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "bimxml/decoder.hpp"
#include "bimxml/error.hpp"
#include "support/text.hpp"

namespace bimxml::test {

// A file of the project, by its path from the project's root.
std::filesystem::path source_file(std::string_view relative);

// A fresh folder that is removed with everything in it.
class TempDir {
public:
    TempDir();
    TempDir(const TempDir&) = delete;
    TempDir& operator=(const TempDir&) = delete;
    ~TempDir();

    const std::filesystem::path& path() const { return path_; }
    std::filesystem::path operator/(std::string_view name) const { return path_ / name; }
    // Creates a file, and the folders above it.
    std::filesystem::path write(std::string_view name, std::string_view content) const;

private:
    std::filesystem::path path_;
};

// Writes down all that the fidelity contract keeps, one string for each document: text merged, attributes sorted.
class Trace : public EventSink {
public:
    std::vector<std::string> documents;
    std::vector<Timing> timings;

    void start_document(const DocumentInfo& info) override;
    void end_document() override;
    void start_element(const StartTag& tag) override;
    void end_element(const Name& name) override;
    void text(std::string_view text) override;
    void cdata(std::string_view content) override;
    void comment(std::string_view text) override;
    void processing_instruction(std::string_view target, std::string_view data) override;
    void doctype(std::string_view text) override;
    void entity_reference(std::string_view name) override;

private:
    std::string out_;
};

// The Trace of one document, and of each in a text that holds several.
std::string trace_of(std::string_view xml);
std::string trace_of(const Tree& tree);
std::vector<std::string> traces_of(std::string_view text);

// For a decoder that has this schema, sheet or model, which may be null.
DecoderSettings knowing(const std::shared_ptr<const Resource>& resource, const Limits& limits = {});

// The Error that `action` throws. Throws std::logic_error if there is none.
Error error_of(const std::function<void()>& action);

inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }
inline bool says(const Error& error, std::string_view words) { return contains(error.cause(), words); }

}  // namespace bimxml::test

#define EXPECT_CONTAINS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, text)
