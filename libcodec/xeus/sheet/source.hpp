// An element of a sheet's XML, with checks whose errors give its line.
#pragma once

#include <initializer_list>

#include "bits/fail.hpp"
#include "xeus/sheet/rules.hpp"

namespace bimxml::xeus {

class Source {
public:
    Source(const Tree& tree, NodeId node) : tree_(&tree), node_(node) {}

    NodeId node() const { return node_; }
    std::string_view name() const { return tree_->name(node_).local; }

    // Throws Error (bad_resource).
    template <class... Parts>
    [[noreturn]] void refuse(const Parts&... parts) const {
        throw Error(ErrorCode::bad_resource, printable(concat(parts...)), {"", (*tree_)[node_].line, {}});
    }

    // Refuses other attributes and children than these, given as space-separated lists, and text unless "#text" is
    // among the children. Names in a namespace are left for annotations.
    void allow(std::string_view attributes, std::string_view children = "") const;

    // The child elements, all or those of one name.
    std::vector<Source> children(std::string_view name = "") const;
    // Refuses a second one.
    std::optional<Source> child(std::string_view name) const;
    std::string text() const { return tree_->text_content(node_); }

    std::optional<std::string_view> find(std::string_view attribute) const;
    // Refuses an element without it.
    std::string_view get(std::string_view attribute) const;
    std::optional<std::uint32_t> number(std::string_view attribute, std::uint32_t least, std::uint32_t most) const;
    // A number, or 0 for "implied".
    std::uint32_t quantity(std::string_view attribute, std::uint32_t preset) const;
    // The position of the attribute's value among the space-separated `options`.
    std::optional<std::size_t> option(std::string_view attribute, std::string_view options) const;
    // The `code` attribute, a run of `bits` binary digits.
    std::optional<std::uint32_t> code(std::optional<std::uint32_t> bits) const;

private:
    const Tree* tree_;
    NodeId node_;
};

// Gives the entries without a code the lowest free ones. `bits` is the width that the sheet asked for.
Codes assign_codes(std::span<const std::optional<std::uint32_t>> wanted, std::optional<std::uint32_t> bits,
                   const Source& source);

}  // namespace bimxml::xeus
