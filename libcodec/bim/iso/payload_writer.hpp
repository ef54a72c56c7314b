// Writing an element with all that is in it.
#pragma once

#include "bim/iso/binder.hpp"
#include "bim/iso/command.hpp"

namespace bimxml::iso {

struct ElementPayload {
    Draft draft;
    // What the payload had to leave out or make up is put right by these: they add fragments and the attributes of
    // nil elements, and remove fillers.
    std::vector<Command> sequels;
};

// Throws Error (unsupported) if a sequel is needed where no path leads.
ElementPayload write_element(const Description& description, ItemId top, bool casts, Coding& coding);

// The payload of a command that sends text, a value or an attribute.
void write_operand(const Command& command, Coding& coding, Draft& out);

// By item: roughly the bits that it takes as a part of the whole description.
std::vector<std::uint64_t> measure(const Description& description, Coding& coding);

// The operand that addresses a command's value or attribute in the path table of its item, or none.
Index operand_branch(const Command& command, Coding& coding);

}  // namespace bimxml::iso
