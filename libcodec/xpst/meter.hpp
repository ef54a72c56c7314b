// Measuring a document path by path, for Scorer and Watch.
#pragma once

#include "bimxml/xml.hpp"
#include "xpst/document_writer.hpp"

namespace bimxml::xpst {

class Meter {
public:
    // All the elements or attributes at one path.
    struct Share {
        std::uint64_t key = 0;  // a hash of the path
        NodeId example = Tree::document;
        double bits = 0;
        double peak_bits = 0;
        double rank = 0;  // by which report() sorts; `bits` at first
    };

    explicit Meter(const ScorerSettings& settings);

    // Valid until the next call.
    const Tree& parse(std::string_view xml);
    std::vector<Share> measure(const Tree& document);
    double glance(const Tree& document);
    Surprise report(const Tree& document, std::uint64_t bytes, std::vector<Share> shares) const;

private:
    ScorerSettings settings_;
    Knowledge knowledge_;
    XmlReader reader_;
    Tree tree_;
    std::vector<Cost> costs_;
};

}  // namespace bimxml::xpst
