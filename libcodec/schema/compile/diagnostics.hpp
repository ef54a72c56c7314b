// The compiler's warnings, and the bounds on its work.
#pragma once

#include <set>

#include "bits/fail.hpp"
#include "schema/compile/xsd_node.hpp"

namespace bimxml::xsd {

class Diagnostics {
public:
    explicit Diagnostics(WarningHandler on_warning) : on_warning_(std::move(on_warning)) {}

    // Tells each fault once, at the first place that has it.
    template <class... Parts>
    void warn(XsdNode at, const Parts&... parts) {
        const std::string cause = concat(parts...);
        if (on_warning_ && told_.insert(cause).second) {
            on_warning_(Error(ErrorCode::bad_resource, cause, at.place()).what());
        }
    }

    // Accounts for particles, attributes and list entries, which references can multiply.
    void spend(std::size_t entries) {
        spent_ += entries;
        if (spent_ > max_entries) fail(ErrorCode::limit, "the schema expands to more than ", max_entries, " entries");
    }

    // Held while the compiler is inside a definition or a file, to bound its recursion.
    class Nesting {
    public:
        Nesting(Diagnostics& owner, XsdNode at) : depth_(owner.depth_) {
            if (depth_ == max_nesting) {
                throw Error(ErrorCode::limit, concat("definitions nest more than ", max_nesting, " deep"), at.place());
            }
            ++depth_;
        }
        Nesting(const Nesting&) = delete;
        Nesting& operator=(const Nesting&) = delete;
        ~Nesting() { --depth_; }

    private:
        unsigned& depth_;
    };

private:
    static constexpr std::size_t max_entries = 4'000'000;
    static constexpr unsigned max_nesting = 200;

    WarningHandler on_warning_;
    std::set<std::string> told_;
    std::size_t spent_ = 0;
    unsigned depth_ = 0;
};

}  // namespace bimxml::xsd
