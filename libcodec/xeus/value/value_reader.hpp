// Decodes what ValueWriter wrote.
#pragma once

#include "xeus/value/typed_reader.hpp"

namespace bimxml::xeus {

class ValueReader {
public:
    ValueReader(SymbolReader& in, Fields& fields, SizeBudget& budget)
        : in_(in), fields_(fields), budget_(budget), typed_(in, fields, budget) {}

    void start_document(const Rules& rules, ValueForm form);
    void start_block();

    // Valid until release().
    Value read(const Slot& slot);
    void release() { scratch_.clear(); }

    // The bits that typed values have taken in this document.
    std::uint64_t typed_bits() const { return typed_bits_; }

private:
    Value read_new(const Slot& slot, unsigned symbol);
    Value read_typed(const Slot& slot, Arena& arena);
    Value text_value(const Slot& slot, std::string_view text);

    SymbolReader& in_;
    Fields& fields_;
    SizeBudget& budget_;
    TypedReader typed_;
    Arena scratch_;
    std::vector<std::vector<Value>> remembered_{max_fields};
    Index fields_remembering_ = 0;
    std::vector<std::string_view> strings_;
    std::uint64_t typed_bits_ = 0;
};

}  // namespace bimxml::xeus
