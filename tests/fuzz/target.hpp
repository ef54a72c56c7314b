// What a fuzz target is, and the list of them.
#pragma once

#include <stdexcept>

#include "bimxml/error.hpp"
#include "support/text.hpp"

namespace bimxml::fuzz {

using test::bytes_of;
using test::with_right_checksum;

struct Target {
    std::string_view name;
    // Returns whether the product accepted the input. Whatever it throws is a finding.
    bool (*run)(ByteView input);
    // Inputs that the product accepts, made by today's encoders so that they never go stale.
    std::vector<Bytes> (*seeds)();
};

extern const Target bim_target, xeus_target, xpst_target, grammar_target, iso_target, envelope_target, schema_target,
    xsd_target, model_target, sheet_target, text_target, path_target, carriers_target, sax_target;

inline std::vector<const Target*> all_targets() {
    return {&bim_target, &xeus_target,  &xpst_target,  &grammar_target, &iso_target,  &envelope_target, &schema_target,
            &xsd_target, &model_target, &sheet_target, &text_target,    &path_target, &carriers_target, &sax_target};
}

// Small, so that an input which expands is soon refused. XPST is slow, so its usual memory is for its own target.
inline constexpr Limits limits{
    .max_depth = 40, .max_document_size = 1 << 15, .max_unit_size = 1 << 17, .max_model_memory = 1 << 20};

inline void require(bool holds, std::string_view promise, std::string_view evidence = {}) {
    if (!holds) throw std::logic_error(std::string(promise).append(": ").append(printable(evidence)));
}

// Whether `action` ran to its end. An Error is the one way in which the product may refuse.
template <class Action>
bool accepts(const Action& action) {
    try {
        action();
        return true;
    } catch (const Error&) {
        return false;
    }
}

// An input has parts, with a mark between them so that a mutation can change the size of one and spare the others.
// There is at least one part, and each is a copy, so that reading past it is seen.
std::vector<Bytes> split(ByteView input);
Bytes join(const std::vector<Bytes>& parts);

// Takes the first byte off, to choose between ways of running. 0 if there is none.
unsigned take_choice(ByteView& input);
Bytes with_choice(unsigned choice, ByteView rest);

// with_right_checksum() for each unit of a stream, as far as there are units.
Bytes with_right_checksums(ByteView stream);

}  // namespace bimxml::fuzz
