// The path of a fragment update unit: where in the document it acts.
//
// Context steps lead down to the parent, one operand step picks the node, and all positions come last. Each step is
// an entry of the parent type's table with substitution and type codes, so a path can be read without the document.
#pragma once

#include "bim/vocabulary.hpp"
#include "bits/bit_io.hpp"

namespace bimxml::bim {

struct Step {
    Index element = none;  // none for a node that the table does not have
    Index entry = none;    // in the parent type's children, or none for a global element
    Index substitute = none;
    Index type = any_type;       // after any cast
    std::uint32_t position = 0;  // among all the parent's child nodes

    bool operator==(const Step&) const = default;
};

struct Address {
    enum class Operand : std::uint8_t { node, attribute, document };

    std::vector<Step> context;
    Operand operand = Operand::document;
    Step node;
    Index attribute_use = none;  // among the attributes of the last context step's type
    // Spelled out for an attribute that has no use or has a prefix, and for a new fragment that has no element.
    std::string uri;
    std::string prefix;
    std::string local;

    Index parent_type() const { return context.empty() ? any_type : context.back().type; }
};

// The declaration of the attribute at an address, or null.
inline const xsd::AttributeUse* declaration_of(const SchemaTables& schema, const Address& address) {
    if (address.attribute_use == none) return nullptr;
    return &schema.attribute_uses[schema.types[address.parent_type()].attributes.first + address.attribute_use];
}

// Whether the context table has this entry of a type's children: only elements with children or attributes lead
// anywhere.
bool is_context_entry(const SchemaTables& schema, Index type, std::uint32_t entry);

// Finds the addresses of a tree's nodes. Going through them in document order takes linear time.
class Addresser {
public:
    explicit Addresser(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

    // Call it again whenever the tree changes.
    void set_tree(const Tree& tree);

    // A node, an attribute or the document. With `named`, an element's name is known from the address alone.
    const Address& of(NodeId node, bool named = false);
    // The place for a new child of `parent`, before the child `before` or else at the end.
    const Address& of_gap(NodeId parent, NodeId before, const Name& name);
    const Address& of_attribute(NodeId element, const Name& name);

private:
    void descend_to(NodeId parent);
    Step step_for(const Name& name, Index parent_type) const;
    std::uint32_t position_of(NodeId parent, NodeId node, std::size_t depth);

    const Vocabulary& vocabulary_;
    const Tree* tree_ = nullptr;
    Address address_;
    std::vector<NodeId> context_nodes_;
    std::vector<NodeId> wanted_;
    std::vector<std::pair<NodeId, std::uint32_t>> counted_;  // by depth: a node whose position is known
};

// Codes the addresses of one access unit, each relative to the one before where that is shorter.
class AddressCoder {
public:
    explicit AddressCoder(const SchemaTables& schema) : schema_(schema) {}

    // The next address is absolute.
    void reset();

    void write(BitWriter& out, const Address& address, bool named);
    const Address& read(BitReader& in, bool named, const Limits& limits);
    // How many context steps the last address read shares with the one before it.
    std::size_t shared_steps() const { return shared_; }

private:
    template <class Io>
    void code(Io& io, const Address& given, bool named, std::size_t max_depth);
    template <class Io>
    void code_context(Io& io, const Address& given, std::size_t max_depth);
    template <class Io>
    void code_operand(Io& io, const Address& given, bool named);
    template <class Io>
    void code_element(Io& io, Step& step, Index parent_type);
    template <class Io>
    void code_spelled(Io& io, const Address& given, bool with_prefix);
    std::uint32_t context_entries(Index type, std::uint32_t end) const;

    const SchemaTables& schema_;
    Address last_;
    std::size_t shared_ = 0;
    std::optional<std::uint32_t> neighbour_;  // the last position used below the shared steps
};

}  // namespace bimxml::bim
