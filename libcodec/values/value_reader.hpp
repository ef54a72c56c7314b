// Reading what ValueWriter writes.
#pragma once

#include "values/value_model.hpp"

namespace bimxml {

class ValueReader : public ValueModel {
public:
    // The value stays until the block ends. `scope` is the bindings in force, for QNames.
    [[gnu::always_inline]] std::string_view read(FieldReader& in, ValueSlot& slot, const std::vector<Binding>& scope) {
        const Mode mode = code_mode(in, slot, open(slot), Mode::guess);
        if (mode == Mode::guess) return take_guess(slot);
        if (mode == Mode::text) return take_fresh(slot, in.text(slot.lane));
        return mode == Mode::number ? read_number(in, slot) : read_other(in, slot, mode, scope);
    }

private:
    std::string_view read_number(FieldReader& in, ValueSlot& slot);
    std::string_view read_other(FieldReader& in, ValueSlot& slot, Mode mode, const std::vector<Binding>& scope);
    std::string_view read_fresh(FieldReader& in, ValueSlot& slot, Mode mode, const std::vector<Binding>& scope);
    std::string_view keep(const char* begin, const char* end);

    Scratch scratch_;
};

}  // namespace bimxml
