#include "bim/iso/description.hpp"

#include <utility>

namespace bimxml::iso {

// An item counts with its memory, which is more than its tags take as text, and with its name twice.
std::uint64_t Description::weight(const Item& item) const {
    return sizeof(Item) + (item.is_text() ? 0 : 2 * tables_->local(tables_->elements[item.element].name).size());
}

std::uint64_t Description::weight(const Property& attribute) const {
    return sizeof(Property) + tables_->local(tables_->attribute_uses[attribute.use].name).size() +
           attribute.value.size();
}

void Description::check_room(std::uint64_t count, std::uint64_t size) const {
    const std::uint64_t room = limits_.max_document_size - std::max(held_, built_);
    if (size != 0 && count > room / size) fail_document_size(limits_);
}

void Description::charge(std::uint64_t size) {
    check_room(1, size);
    held_ += size;
    built_ += size;
}

bool Description::precedes(ItemId parent, const Item& a, const Item& b) const {
    const bool global = (tables_->types[items_[parent].type].flags & xsd::flag::global_positions) != 0;
    return global || a.place == b.place ? a.position < b.position : a.place < b.place;
}

std::vector<ItemId>::const_iterator Description::slot(const Item& like) const {
    const std::vector<ItemId>& siblings = items_[like.parent].children;
    const auto is_before = [&](ItemId id) { return precedes(like.parent, items_[id], like); };
    if (siblings.empty() || is_before(siblings.back())) return siblings.end();
    return std::partition_point(siblings.begin(), siblings.end(), is_before);
}

ItemId Description::find(const Item& like) const {
    if (like.parent == none) return root_;
    const auto at = slot(like);
    return at == items_[like.parent].children.end() || precedes(like.parent, like, items_[*at]) ? none : *at;
}

ItemId Description::add(const Item& item) {
    charge(weight(item));
    if (free_.empty()) {
        if (id_count() == none) fail_document_size(limits_);
        free_.push_back(id_count());
        items_.emplace_back();
    }
    const ItemId id = free_.back();
    free_.pop_back();
    items_[id] = item;
    if (item.parent == none) return root_ = id;
    items_[item.parent].children.insert(slot(item), id);
    return id;
}

void Description::remove(ItemId id) {
    if (id == root_) return clear();
    std::vector<ItemId>& siblings = items_[items_[id].parent].children;
    const auto at = slot(items_[id]);
    // Only a forged schema, or a type that changes between the parts of an element, can put siblings out of order.
    siblings.erase(at != siblings.end() && *at == id ? at : std::find(siblings.cbegin(), siblings.cend(), id));
    for (std::vector<ItemId> pending{id}; !pending.empty();) {
        free_.push_back(pending.back());
        pending.pop_back();
        const Item item = std::exchange(items_[free_.back()], {});
        held_ -= weight(item) + item.value.size();
        for (const Property& attribute : item.attributes) held_ -= weight(attribute);
        pending.insert(pending.end(), item.children.begin(), item.children.end());
    }
}

void Description::set_value(ItemId id, std::string value) {
    remove_value(id);
    charge(value.size());
    items_[id].value = std::move(value);
    items_[id].has_value = true;
}

void Description::remove_value(ItemId id) {
    held_ -= std::exchange(items_[id].value, {}).size();
    items_[id].has_value = false;
}

const Property* Description::attribute(ItemId id, Index name) const {
    for (const Property& attribute : items_[id].attributes) {
        if (tables_->attribute_uses[attribute.use].name == name) return &attribute;
    }
    return nullptr;
}

void Description::add_attribute(ItemId id, Property attribute) {
    charge(weight(attribute));
    items_[id].attributes.push_back(std::move(attribute));
}

void Description::remove_attribute(ItemId id, Index name) {
    std::vector<Property>& attributes = items_[id].attributes;
    const Property* const found = attribute(id, name);
    held_ -= weight(*found);
    attributes.erase(attributes.begin() + (found - attributes.data()));
}

void Description::clear() {
    items_.clear();
    free_.clear();
    root_ = none;
    held_ = 0;
}

void Description::replace_with(const Description& other) {
    clear();
    charge(other.held_);
    items_ = other.items_;
    free_ = other.free_;
    root_ = other.root_;
}

}  // namespace bimxml::iso
