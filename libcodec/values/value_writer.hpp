// Choosing how to code each value, and writing it.
#pragma once

#include "bits/hash_index.hpp"
#include "values/value_model.hpp"

namespace bimxml {

class ValueWriter : public ValueModel {
public:
    void reset(const SchemaTables& schema);
    void next_block();

    // `text` must stay until the block ends. `scope` is the bindings in force, for QNames.
    void write(FieldWriter& out, ValueSlot& slot, std::string_view text, std::span<const Binding> scope);

private:
    // A mode, and what was found out in choosing it.
    struct Choice {
        Mode mode = Mode::text;
        std::uint32_t index = 0;  // in the table, the recent values or the scope
        Alphabet alphabet = Alphabet::base64;
    };

    Choice choose(const ValueSlot& slot, std::string_view text, std::span<const Binding> scope, std::uint32_t tabled,
                  bool modelled);
    std::optional<Choice> choose_typed(const ValueSlot& slot, std::string_view text);
    static std::optional<Choice> choose_likeness(const ValueSlot& slot, std::string_view text, bool modelled);
    void write_fresh(FieldWriter& out, ValueSlot& slot, std::string_view text, const Choice& choice,
                     std::span<const Binding> scope);

    HashIndex index_;
    Number number_;
    Moment moment_;
    Duration duration_;
};

}  // namespace bimxml
