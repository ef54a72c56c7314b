#include "bim/iso/payload_writer.hpp"

#include <utility>

#include "bim/iso/layout.hpp"

namespace bimxml::iso {
namespace {

using xsd::Content;
namespace flag = xsd::flag;

struct Modes {
    bool casts = false;
    bool deferring = false;
    bool whole = false;  // fragments stay where they are
};

class PayloadWriter {
public:
    PayloadWriter(const Description& description, Modes modes, Coding& coding)
        : description_(description),
          modes_(modes),
          coding_(coding),
          tables_(coding.tables),
          text_(string_simple(tables_)) {}

    // Gives up, returning false, on finding that it needs deferred nodes which the modes do not allow.
    bool write(ItemId top) {
        bits().put((modes_.deferring ? 0x20U : 0U) | (modes_.casts ? 0x10U : 0U) | 0x0FU, 8);
        if (modes_.whole) sizes.resize(description_.id_count());
        open(top, false);
        while (!open_.empty() && !needs_deferring_) {
            Open& parent = open_.back();
            parent.layout.copy_codes(parent.next_slot, bits());
            parent.next_slot == parent.layout.slots().size() ? close() : write_slot(parent);
        }
        return !needs_deferring_;
    }

    ElementPayload payload;
    std::vector<std::uint64_t> sizes;

private:
    struct Open {
        ItemId id;
        bool wild;
        std::uint64_t start;
        Layout layout;
        std::vector<std::size_t> written;  // by step: the place among the item's children
        std::size_t next_slot = 0;
    };

    BitWriter& bits() { return payload.draft.bits(); }
    bool is_apart(const Item& item) const { return item.fragment && !modes_.whole; }

    void follow_with(Verb verb, ItemId id, Operand operand, Index use = none) {
        payload.sequels.push_back({verb, &description_, id, operand, use});
        if (operand == Operand::item || operand_branch(payload.sequels.back(), coding_) != none) return;
        const std::string_view name = tables_.local(tables_.elements[description_[id].element].name);
        throw Error(ErrorCode::unsupported,
                    concat("standard BiM cannot carry <", name, "> ",
                           verb == Verb::add ? "with attributes while it is nil" : "without all its values",
                           ", since no path leads to them"),
                    {"", description_[id].line, {}});
    }

    void write_value(Index simple, std::string_view text) { coding_.values.write(simple, text, payload.draft); }

    void write_attributes(ItemId id) {
        const xsd::Type& type = tables_.types[description_[id].type];
        for (Index index = type.attributes.first; index - type.attributes.first < type.attributes.count; ++index) {
            const xsd::AttributeUse& use = tables_.attribute_uses[index];
            const Property* const attribute = description_.attribute(id, use.name);
            if (attribute == nullptr && use.required != 0) follow_with(Verb::remove, id, Operand::attribute, index);
            if ((use.flags & flag::fixed) != 0) continue;
            if (use.required == 0) put_flag(bits(), attribute != nullptr);
            if (attribute != nullptr) write_value(use.value, attribute->value);
            if (attribute == nullptr && use.required != 0) coding_.values.write_filler(use.value, payload.draft);
        }
        if (type.attribute_wildcard != none) write_wild_attributes(description_[id]);
    }

    void write_wild_attributes(const Item& item) {
        std::vector<const Property*> wild;
        for (const Property& attribute : item.attributes) {
            if (attribute.wild) wild.push_back(&attribute);
        }
        std::sort(wild.begin(), wild.end(), [](const Property* a, const Property* b) { return a->use < b->use; });
        put_flag(bits(), !wild.empty());
        if (wild.empty()) return;
        payload.draft.open_length();
        for (const Property* attribute : wild) {
            put_v5(bits(), xsd::code_of(coding_.codes.attributes(), attribute->use));
            write_value(tables_.attribute_uses[attribute->use].value, attribute->value);
            put_flag(bits(), attribute != wild.back());
        }
        payload.draft.close_length();
        put_flag(bits(), false);
    }

    // Fragments can be left out, rather than deferred, where that moves no sibling and leaves the content valid.
    Layout lay_out(const Item& item, bool leave_out, std::vector<std::size_t>& written) const {
        std::vector<xsd::Step> steps;
        std::uint32_t bond = none;
        for (std::size_t i = 0; i < item.children.size(); ++i) {
            const Item& child = description_[item.children[i]];
            if (child.is_text()) continue;
            bond = std::min(bond, child.step.bond);
            if (leave_out && is_apart(child)) continue;
            steps.push_back({child.step.leaf, std::exchange(bond, none)});
            written.push_back(i);
        }
        return {tables_, item.type, steps, coding_.limits};
    }

    // In mixed content a text is coded with the child after it, which therefore cannot be left out.
    bool has_only_trailing_fragments(const Item& item) const {
        const bool global = (tables_.types[item.type].flags & flag::global_positions) != 0;
        const Item* fragment = nullptr;
        for (const ItemId id : item.children) {
            const Item& child = description_[id];
            if (child.is_text()) return false;
            if (is_apart(child)) fragment = &child;
            if (!is_apart(child) && fragment != nullptr && (global || fragment->place == child.place)) return false;
        }
        return fragment != nullptr;
    }

    void open(ItemId id, bool wild) {
        const Item& item = description_[id];
        const std::uint64_t start = payload.draft.estimate();
        write_attributes(id);
        const Index simple = tables_.types[item.type].value;
        if (item.has_value) write_value(simple, item.value);
        if (!item.has_value && simple != none) {
            follow_with(Verb::remove, id, Operand::value);
            coding_.values.write_filler(simple, payload.draft);
        }
        std::vector<std::size_t> written;
        Layout layout = lay_out(item, false, written);
        if (!layout.has_gaps() && has_only_trailing_fragments(item)) {
            std::vector<std::size_t> fewer;
            if (Layout without = lay_out(item, true, fewer); !without.has_gaps()) {
                layout = std::move(without);
                written = std::move(fewer);
            }
        }
        for (const ItemId child : item.children) {
            if (is_apart(description_[child])) follow_with(Verb::add, child, Operand::item);
        }
        open_.push_back({id, wild, start, std::move(layout), std::move(written)});
    }

    // The text, if any, just before the child at `place`, which may be the end.
    void write_text_before(const Item& parent, std::size_t place) {
        if (tables_.types[parent.type].content != Content::mixed) return;
        const bool has_text = place != 0 && description_[parent.children[place - 1]].is_text();
        put_flag(bits(), has_text);
        if (has_text) write_value(text_, description_[parent.children[place - 1]].value);
    }

    void close() {
        const Open& open = open_.back();
        write_text_before(description_[open.id], description_[open.id].children.size());
        if (open.wild) payload.draft.close_length();
        if (modes_.whole) sizes[open.id] = payload.draft.estimate() - open.start;
        open_.pop_back();
    }

    // `item` is null for a deferred node.
    void write_type_code(Index element, const Item* item) {
        const xsd::Element& declaration = tables_.elements[element];
        const auto derived = modes_.casts ? coding_.codes.derived_types(declaration.type) : std::span<const Index>();
        const Index nil_code = modes_.deferring ? 1 : 0;
        const Index first_cast = nil_code + ((declaration.flags & flag::nillable) != 0 ? 1 : 0);
        Index code = none;
        if (item == nullptr) {
            needs_deferring_ |= !modes_.deferring;
            code = 0;
        } else if (item->nil) {
            code = nil_code;
        } else if (item->type != declaration.type) {
            code = first_cast + xsd::code_of(derived, item->type);
        }
        put_option(bits(), code, first_cast + derived.size());
    }

    void write_slot(Open& parent) {
        const Layout::Slot slot = parent.layout.slots()[parent.next_slot++];
        const std::size_t place = slot.step == none ? 0 : parent.written[slot.step];
        write_text_before(description_[parent.id], place);
        const ItemId id = slot.step == none ? none : description_[parent.id].children[place];
        const Item* const item = id == none || is_apart(description_[id]) ? nullptr : &description_[id];
        Index head = tables_.transitions[tables_.particles[slot.leaf].child()].element;
        const bool wild = head == none;
        if (wild) {
            head = item == nullptr ? coding_.codes.roots().front() : item->element;
            payload.draft.open_length();
            put_v5(bits(), xsd::code_of(coding_.codes.roots(), head));
        }
        const Index element = id == none ? head : description_[id].element;
        const auto substitutes = coding_.codes.substitutes(head);
        put_option(bits(), element == head ? none : xsd::code_of(substitutes, element), substitutes.size());
        write_type_code(element, item);
        if (item != nullptr && !item->nil) return open(id, wild);
        if (wild) payload.draft.close_length();
        if (item == nullptr) return;
        for (const Property& attribute : item->attributes) {
            follow_with(Verb::add, id, Operand::attribute, attribute.wild ? none : attribute.use);
        }
    }

    const Description& description_;
    Modes modes_;
    Coding& coding_;
    const SchemaTables& tables_;
    Index text_;
    std::vector<Open> open_;
    bool needs_deferring_ = false;
};

}  // namespace

ElementPayload write_element(const Description& description, ItemId top, bool casts, Coding& coding) {
    if (PayloadWriter plain(description, {casts, false, false}, coding); plain.write(top))
        return std::move(plain.payload);
    PayloadWriter deferring(description, {casts, true, false}, coding);
    deferring.write(top);
    return std::move(deferring.payload);
}

void write_operand(const Command& command, Coding& coding, Draft& out) {
    const Item& item = (*command.description)[command.item];
    if (command.operand == Operand::attribute) {
        const xsd::AttributeUse& use = coding.tables.attribute_uses[command.use];
        // A fixed value has not been tried yet, since a payload leaves it out.
        const Written result =
            coding.values.write(use.value, command.description->attribute(command.item, use.name)->value, out);
        if (result.failed())
            throw Error(result.code, concat("@", coding.tables.local(use.name), " ", result.fault),
                        {"", item.line, {}});
    } else {
        const Index simple = item.is_text() ? string_simple(coding.tables) : coding.tables.types[item.type].value;
        coding.values.write(simple, item.value, out);
    }
}

std::vector<std::uint64_t> measure(const Description& description, Coding& coding) {
    PayloadWriter writer(description, {true, true, true}, coding);
    writer.write(description.root());
    return std::move(writer.sizes);
}

Index operand_branch(const Command& command, Coding& coding) {
    const Item& item = (*command.description)[command.item];
    if (!item.enterable) return none;
    const xsd::PathTable& table = coding.codes.paths(item.type);
    if (command.operand == Operand::value) return table.find(xsd::Branch::Kind::value);
    if (command.use == none) return none;
    return table.find(xsd::Branch::Kind::attribute, command.use - coding.tables.types[item.type].attributes.first);
}

}  // namespace bimxml::iso
