// Coding a value against the one it replaces.
#pragma once

#include "values/likeness.hpp"
#include "values/moment_syntax.hpp"
#include "values/number_syntax.hpp"

namespace bimxml {

// What is remembered for one name within one patch.
struct ChangeContext {
    std::uint16_t order = 1;  // of the Exp-Golomb code for changes
    bool known = false;
};

class ValueChanges {
public:
    void reset() {
        orders_ = {};
        lane_ = {};
    }

    // `text` may be the same as `old`.
    void write(FieldWriter& out, ChangeContext& context, std::string_view old, std::string_view text);
    // The next change: `unchanged`, or else a code for apply().
    static constexpr std::uint64_t unchanged = 0;
    [[gnu::always_inline]] static std::uint64_t read(WordReader& in, ChangeContext& context) {
        return learn(context, in.golomb(context.order));
    }

    // Any other code is a step from one number to the next.
    static constexpr std::uint64_t spelled_out = 1;
    static std::int64_t step_of(std::uint64_t change) { return unzigzag(change - spelled_out); }

    // The new value, which stays until the next call.
    std::string_view apply(FieldReader& in, std::uint64_t change, std::string_view old);

private:
    [[gnu::always_inline]] static std::uint64_t learn(ChangeContext& context, std::uint64_t change) {
        const unsigned suited = width_of((change & 0xFFFFFFFFFF) | 1) - 1;
        context = {
            static_cast<std::uint16_t>(context.known ? (context.order + suited + (suited > 0 ? 1 : 0)) / 2 : suited),
            true};
        return change;
    }

    static void code_change(FieldWriter& out, ChangeContext& context, std::uint64_t change) {
        learn(context, out.golomb(context.order, change));
    }

    template <class Io>
    Number code_other_number(Io& io, std::string_view old, const Number& number);
    std::string_view read_other(FieldReader& in, std::string_view old);

    MomentOrders orders_;
    Arena arena_;
    std::array<char, variant_room> room_{};
    TextLane lane_;
};

}  // namespace bimxml
