// Codes the geometry of path data and of lists of points.
#pragma once

#include "xeus/value/path_parser.hpp"
#include "xeus/value/symbol_writer.hpp"

namespace bimxml::xeus {

class PathWriter {
public:
    PathWriter(SymbolWriter& out, Level level);

    // Forgets the segments that later paths could copy.
    void clear();
    bool is_full() const { return std::max(history_.steps.size(), history_.segments.size()) >= max_path_history / 8; }

    // False if the text is no path, or too long for the block.
    bool scan(Scanner& scanner, const ValueRule& rule);
    // Writes what was scanned last.
    void write(const Scanner& scanner, const ValueRule& rule, PathState& state);

private:
    // What lasts for one path.
    struct Progress {
        PathTables tables;
        StepContext& context;
        WayBack way_back;
        unsigned before = command_count;
        CopySource source;
    };

    void write_segments(std::size_t first, Progress& progress);
    void write_copy(std::size_t position, const PathMatcher::Match& match, Progress& progress);
    void write_runs(std::size_t first, std::size_t end, Progress& progress);
    bool returns_to_start(std::size_t position, Progress& progress) const;
    void write_step(const Step& step, unsigned role, unsigned axis, Progress& progress);

    SymbolWriter& out_;
    PathHistory history_;
    PathMatcher matcher_;
    std::vector<std::uint8_t> commands_;
};

}  // namespace bimxml::xeus
