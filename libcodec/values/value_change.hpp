// Coding a value against the one it replaces.
#pragma once

#include "values/likeness.hpp"
#include "values/moment_syntax.hpp"
#include "values/number_syntax.hpp"

namespace bimxml {

// What is remembered for one name within one patch.
struct ChangeContext {
    unsigned order = 1;  // of the Exp-Golomb code for changes
    bool known = false;
};

class ValueChanges {
public:
    void reset() {
        odds_ = {};
        lane_ = {};
    }

    // `text` may be the same as `old`.
    void write(FieldWriter& out, ChangeContext& context, std::string_view old, std::string_view text);
    // The next change: `unchanged`, or else a code for apply().
    static constexpr std::uint64_t unchanged = 0;
    static std::uint64_t read(FieldReader& in, ChangeContext& context) { return code_change(in, context, 0); }
    // The new value, which stays until the next use of `scratch`.
    std::string_view apply(FieldReader& in, std::uint64_t change, std::string_view old, Scratch& scratch);

private:
    struct AllOdds {
        std::array<Odds, 4> kind{Odds(55), Odds(70), Odds(70), Odds(50)};
        NumberOdds number;
        MomentOdds moment;
    };

    // 0 is no change, 1 a change that is spelled out, and any other a step from one number to the next.
    template <class Io>
    static std::uint64_t code_change(Io& io, ChangeContext& context, std::uint64_t change) {
        change = io.golomb(context.order, change);
        const unsigned suited = std::min(width_of(change | 1) - 1, 40U);
        context.order = context.known ? (context.order + suited + (suited > 0 ? 1 : 0)) / 2 : suited;
        context.known = true;
        return change;
    }

    template <class Io>
    Number code_other_number(Io& io, std::string_view old, const Number& number);
    std::string_view read_other(FieldReader& in, std::string_view old, Scratch& scratch);

    AllOdds odds_;
    TextLane lane_;
};

}  // namespace bimxml
