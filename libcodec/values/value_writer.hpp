// Choosing how to code each value, and writing it.
#pragma once

#include "bits/hash_index.hpp"
#include "values/value_model.hpp"

namespace bimxml {

class ValueWriter : public ValueModel {
public:
    // Call it after reset() and next_block().
    void forget();

    // `text` must stay until the block ends. `scope` is the bindings in force, for QNames.
    void write(FieldWriter& out, ValueSlot& slot, std::string_view text, std::span<const Binding> scope);

private:
    // A mode, and what was found out in choosing it.
    struct Choice {
        Mode mode = Mode::text;
        std::uint32_t index = 0;  // in the history, the recent values or the scope
        Alphabet alphabet = Alphabet::base64;
    };

    std::optional<Choice> choose_repeat(ValueSlot& slot, std::string_view text) const;
    Choice choose(ValueSlot& slot, std::string_view text, std::span<const Binding> scope, std::uint32_t earlier,
                  const FieldWriter& out);
    std::optional<Choice> choose_typed(const ValueSlot& slot, std::string_view text);
    std::optional<Choice> choose_likeness(ValueSlot& slot, std::string_view text, const FieldWriter& out) const;
    void write_fresh(FieldWriter& out, ValueSlot& slot, std::string_view text, const Choice& choice,
                     std::span<const Binding> scope);

    HashIndex index_;                    // of `latest_`
    std::vector<std::uint32_t> latest_;  // for each distinct long value, where the history last has it
    Number number_;
    Moment moment_;
    Duration duration_;
};

}  // namespace bimxml
