// What standard BiM drops from documents, told once for each stream.
#pragma once

#include <array>

#include "bimxml/tree.hpp"

namespace bimxml::iso {

enum class Loss : std::uint8_t {
    comments,
    instructions,
    doctype,
    cdata,
    white_space,
    prefixes,
    locations,
    spelling,
    presets,
    idle_controls,
    bindings,
};

class Losses {
public:
    void note(Loss loss, std::uint32_t line);
    // Notes what shows without the schema.
    void scan(const Tree& document);
    // One warning for the kinds noted since the last call that have not been told before.
    void report(const WarningHandler& on_warning);
    // Forgets what was noted and not told.
    void discard();

private:
    struct Entry {
        bool noted = false;
        bool told = false;
        std::uint32_t line = 0;
    };

    std::array<Entry, static_cast<std::size_t>(Loss::bindings) + 1> entries_;
};

}  // namespace bimxml::iso
