#include "bimxml/document_time.hpp"

#include <cmath>

#include "bimxml/typed.hpp"
#include "bits/fail.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

std::optional<Time> parse_offset(std::string_view text) {
    constexpr double most_seconds = 4e9;
    const std::optional<double> seconds = parse_real(text);
    if (!seconds) return parse_duration(text);
    if (!(std::abs(*seconds) < most_seconds)) return std::nullopt;
    return Time(std::llround(*seconds * 1e9));
}

}  // namespace

std::optional<DocumentTime> time_at(const Path& path, const Tree& document) {
    const std::vector<NodeId> nodes = path.select(document);
    if (nodes.empty()) return std::nullopt;
    const std::string content = document.text_content(nodes.front());
    const std::string_view text = trimmed(content);
    if (const std::optional<Time> reading = parse_time(text)) return DocumentTime{*reading, false, text[2] == ':'};
    // An offset of a day or more is taken for a clock too, such as seconds since 1970.
    const std::optional<Time> offset = parse_offset(text);
    if (offset && *offset >= Time(0)) return DocumentTime{*offset, *offset < std::chrono::hours(24)};
    const NodeId element = path.selects_attributes() ? document[nodes.front()].parent : nodes.front();
    throw Error(ErrorCode::invalid_document,
                concat("time-path selects '", text.substr(0, 60),
                       "', which is no xs:dateTime, xs:time, xs:duration or number of seconds from 0 to 4e9"),
                {"", document[element].line, {}});
}

}  // namespace bimxml
