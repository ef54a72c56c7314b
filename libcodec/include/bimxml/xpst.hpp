// XPST: the settings of the method, trained models, and how surprising a model finds a document.
#pragma once

#include "bimxml/resources.hpp"
#include "bimxml/tree.hpp"

namespace bimxml {

// A stream records all three. With a model, the depth and order are those it was trained with.
struct XpstSettings {
    std::uint32_t path_depth = 3;         // enclosing elements that serve as context, 0 to 16; 0 ignores the tree
    std::uint32_t text_order = 6;         // bytes of text that serve as context, 0 to 8
    std::uint64_t memory = 256ULL << 20;  // for what is learned: 1 MiB to 16 GiB, rounded down to whole MiB

    bool operator==(const XpstSettings&) const = default;
};

// What was learned from sample documents. Its file holds those documents, compressed, and the first use reads them.
class BIMXML_API Model : public Resource {
public:
    // Throws Error (io or bad_resource).
    static std::shared_ptr<const Model> open(const std::filesystem::path& file);
    // Loads what save() gave. The bytes may come from anywhere.
    static std::shared_ptr<const Model> from_bytes(ByteView bytes);

    virtual const XpstSettings& settings() const = 0;
    virtual std::uint64_t document_count() const = 0;
};

// Makes a model from documents.
class BIMXML_API Trainer {
public:
    // Throws Error (usage) if a setting is out of range.
    explicit Trainer(const XpstSettings& settings = {}, const Limits& limits = {});
    ~Trainer();

    // Throws Error (malformed_xml or limit). The document is then left out, and training can go on.
    void add(const Tree& document);
    // The model of the documents so far. Throws Error (usage) if there are none.
    std::shared_ptr<const Model> model() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

// What the elements or attributes at one path cost. An element's share is its tags, text, comments and white space.
struct PathSurprise {
    std::string path;  // such as /a/b/@c, by local names; valid UTF-8 without markup or control characters
    double bits = 0;
    double peak_bits = 0;  // of the dearest single tag or value
};

// How many bits a model needs for a document.
struct Surprise {
    double bits = 0;
    std::uint64_t bytes = 0;          // of the document as text
    std::vector<PathSurprise> paths;  // the most surprising first

    double bits_per_byte() const { return bytes == 0 ? 0 : bits / static_cast<double>(bytes); }
};

struct ScorerSettings {
    std::shared_ptr<const Model> model;  // where to start from, if set
    XpstSettings xpst;
    bool learn = true;          // whether a document is remembered when the next is scored
    std::size_t max_paths = 5;  // of Surprise::paths
    Limits limits;
};

// Measures documents one after another. To classify, keep one that does not learn for each model: the least glance()
// wins.
class BIMXML_API Scorer {
public:
    // Throws Error (usage, bad_resource or limit).
    explicit Scorer(const ScorerSettings& settings = {});
    Scorer(Scorer&& other) noexcept;
    Scorer& operator=(Scorer&& other) noexcept;
    ~Scorer();

    // Throws Error (malformed_xml or limit). Nothing is learned then, and scoring can go on.
    Surprise score(std::string_view xml);
    // `bytes` is the document's size as text.
    Surprise score(const Tree& document, std::uint64_t bytes);
    // The bits for the first 256 tags and values, and 64 bytes of each. It is quick, and it tells models apart better,
    // since all of them soon learn the rest of a long document.
    double glance(const Tree& document);

private:
    struct State;
    std::unique_ptr<State> state_;
};

struct WatchSettings {
    ScorerSettings scorer;
    std::uint32_t window = 250;  // how many documents count as recent; at least 2
    std::uint32_t warm_up = 25;  // so many documents at the start are never unusual
    double threshold = 12;       // the Verdict::excess_bits from which a document is unusual; above 0
};

struct Verdict {
    bool unusual = false;
    // By how much the document's tags and values cost more than the recent documents make plausible at their paths.
    double excess_bits = 0;
    double recent_bits_per_byte = 0;  // over the window, without this document
    Surprise surprise;                // the paths with the most excess come first
};

// Tells which documents of a feed are far more surprising than the recent ones. Its memory is bounded.
class BIMXML_API Watch {
public:
    // Throws Error (usage, bad_resource or limit).
    explicit Watch(const WatchSettings& settings = {});
    Watch(Watch&& other) noexcept;
    Watch& operator=(Watch&& other) noexcept;
    ~Watch();

    // Throws Error (malformed_xml or limit). The document then counts for nothing, and watching can go on.
    Verdict observe(std::string_view xml);
    // Takes effect with the next document. Throws Error (usage) unless it is above 0.
    void set_threshold(double threshold);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace bimxml
