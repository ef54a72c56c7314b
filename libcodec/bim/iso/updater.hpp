// Applying access units to the description.
#pragma once

#include "bim/iso/path_reader.hpp"

namespace bimxml::iso {

class Updater {
public:
    // Applies the initial description.
    Updater(Reading& reading, ByteView initial_description);

    // After an Error the description is of no use until a unit that starts_afresh().
    void apply(ByteView unit, UnitDetails* details);
    // Whether a unit needs none before it: it starts with a reset, or by adding or replacing the root. If so, the
    // description is made ready for it.
    bool starts_afresh(ByteView unit);

private:
    struct Sizes {
        std::uint64_t paths = 0;
        std::uint64_t payloads = 0;
    };

    void reset();
    void apply_update(ByteView bytes, UnitDetails* details, Sizes& sizes);
    void execute(Verb verb, BitReader& in);
    // The item that a step leads to from `parent`, without content.
    Item item_at(ItemId parent, std::size_t depth) const;
    ItemId find_context(Verb verb);
    void check_presence(Verb verb, bool present) const;
    void change_item(Verb verb, ItemId parent, BitReader& in);
    std::string path_text() const;

    Reading& reading_;
    Description& description_;
    Description initial_;
    PathReader path_;
};

}  // namespace bimxml::iso
