// Coding a value against the one it replaces.
#pragma once

#include "values/likeness.hpp"
#include "values/moment_syntax.hpp"
#include "values/number_syntax.hpp"

namespace bimxml {

// What is remembered for one name within one patch.
struct ChangeContext {
    Odds changed{60, 1};
    std::uint32_t order = 0xFF;  // of the Exp-Golomb code for differences; unset until the first
};

class ValueChanges {
public:
    void reset() {
        odds_ = {};
        lane_ = {};
    }

    // `text` differs from `old`.
    void write(FieldWriter& out, ChangeContext& context, std::string_view old, std::string_view text);
    // The value stays until the next use of `scratch`.
    std::string_view read(FieldReader& in, ChangeContext& context, std::string_view old, Scratch& scratch);

private:
    struct AllOdds {
        Odds is_step{88, 2};
        std::array<Odds, 4> kind{Odds(55), Odds(70), Odds(70), Odds(50)};
        NumberOdds number;
        MomentOdds moment;
    };

    template <class Io>
    std::int64_t code_step(Io& io, ChangeContext& context, std::int64_t step);
    template <class Io>
    Number code_other_number(Io& io, std::string_view old, const Number& number);
    std::string_view read_other(FieldReader& in, std::string_view old, Scratch& scratch);

    AllOdds odds_;
    TextLane lane_;
};

}  // namespace bimxml
