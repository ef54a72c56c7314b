// Reading the path of a fragment update unit.
#pragma once

#include "bim/iso/command.hpp"
#include "bim/iso/reading.hpp"

namespace bimxml::iso {

// Keeps the context from one unit to the next, for relative paths.
class PathReader {
public:
    explicit PathReader(Reading& reading) : reading_(reading) {}

    // Reads from the SchemaID to the first payload. False if the unit is user data or from an unknown schema.
    bool read(BitReader& in);
    // Moves on to the next node that the unit addresses. False if there is none.
    bool advance();
    // Back to above the root.
    void restart();

    // From the root to the operand.
    const std::vector<PathStep>& steps() const { return steps_; }
    xsd::CodeBook& codes() const { return *codes_; }
    // Null for the root and for text.
    const xsd::Branch* branch(std::size_t depth) const;

private:
    struct Position {
        std::size_t depth = 0;
        PositionCode code;
        bool left = false;  // the path went up again from this step
    };

    // Returns false at the terminator.
    bool read_context_step(BitReader& in, bool relative);
    void leave_positions();
    bool read_operand(BitReader& in);
    void step_to_root(std::uint64_t code, BitReader& in);
    void step_down(Index branch, BitReader& in);
    void read_cast(PathStep& step, BitReader& in);
    void skip_moves(BitReader& in);
    void set_position(const Position& position, std::uint64_t value);

    Reading& reading_;
    xsd::CodeBook* codes_ = nullptr;
    std::vector<PathStep> steps_;
    std::vector<Position> positions_;
    BitReader moves_;  // at the next code for several payloads
    bool has_moves_ = false;
};

}  // namespace bimxml::iso
