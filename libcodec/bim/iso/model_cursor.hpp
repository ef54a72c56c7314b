// Following the structure codes of the open elements.
#pragma once

#include "bim/iso/reading.hpp"

namespace bimxml::iso {

// One stack of particles serves all open elements; each owns those above the height() at which it started.
class ModelCursor {
public:
    struct Child {
        Index transition = none;
        std::uint64_t occurrence = 0;  // within its run
    };

    ModelCursor(BitReader& in, Reading& reading) : in_(in), reading_(reading), tables_(reading.tables) {}

    std::size_t height() const { return runs_.size(); }
    // Starts on the part of a type's model that follows its first `inherited` children.
    void start(const xsd::Type& type, Index inherited);
    // Reads the codes up to the next child. Nothing at the end of the model that started at `floor`.
    std::optional<Child> next(std::size_t floor);

private:
    struct Run {
        Index particle = none;
        bool counted = false;
        std::uint64_t count = 0;
        std::uint64_t begun = 0;
        Index members_done = 0;
        std::uint64_t progress = 0;  // of the stream when the occurrence began
        std::uint64_t built = 0;     // the same for the description
        std::vector<Index> left;     // an all group's members that are still to come
    };

    void push(Index particle) { runs_.emplace_back().particle = particle; }
    bool begin_occurrence(Run& run);
    Index next_member(Run& run);
    Index first_place(Index particle, const xsd::Type& type) const;

    BitReader& in_;
    Reading& reading_;
    const SchemaTables& tables_;
    std::vector<Run> runs_;
};

}  // namespace bimxml::iso
