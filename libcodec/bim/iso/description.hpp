// A document as standard BiM sees it: typed nodes at fixed positions, which stay put when a sibling comes or goes.
#pragma once

#include <deque>

#include "bim/iso/fields.hpp"
#include "schema/content_walk.hpp"

namespace bimxml::iso {

using ItemId = std::uint32_t;

struct Property {
    Index use = none;   // attribute_uses
    bool wild = false;  // it came through the attribute wildcard
    std::string value;
};

// An element, or a run of text in mixed content.
struct Item {
    Index element = none;  // none for text
    Index type = none;
    Index place = none;  // in the parent's Type::children
    ItemId parent = none;
    std::uint64_t position = 0;
    bool nil = false;
    bool deferred = false;   // announced, but not part of the document yet
    bool has_value = false;  // the text, or the simple content

    // Only the encoder sets these.
    bool reachable = false;  // a path can end here
    bool enterable = false;  // a path can lead through it
    bool fragment = false;   // it travels in an update unit of its own
    std::uint32_t line = 0;
    xsd::Step step;

    std::string value;
    std::vector<Property> attributes;
    std::vector<ItemId> children;  // in document order

    bool is_text() const { return element == none; }
};

// All changes go through it, so that it can hold its size to max_document_size.
class Description {
public:
    Description(const SchemaTables& tables, const Limits& limits) : tables_(&tables), limits_(limits) {}

    const Item& operator[](ItemId id) const { return items_[id]; }
    // For the fields that take no memory of their own.
    Item& edit(ItemId id) { return items_[id]; }
    ItemId root() const { return root_; }
    ItemId id_count() const { return static_cast<ItemId>(items_.size()); }

    // Whether `a` comes before `b` among the children of `parent`.
    bool precedes(ItemId parent, const Item& a, const Item& b) const;
    // What is where `like` would be, or none. Without a parent, that is the root.
    ItemId find(const Item& like) const;
    // Adds an item without value, attributes or children at its free position.
    ItemId add(const Item& item);
    void remove(ItemId id);

    void set_value(ItemId id, std::string value);
    void remove_value(ItemId id);
    // The attribute with this name, or null.
    const Property* attribute(ItemId id, Index name) const;
    void add_attribute(ItemId id, Property attribute);
    void remove_attribute(ItemId id, Index name);

    void clear();
    // One unit may build no more than a document may hold, however much of it the unit removes again.
    void start_unit() { built_ = 0; }
    std::uint64_t built() const { return built_; }
    // Throws Error (limit) unless `count` more things of `size` bytes fit.
    void check_room(std::uint64_t count, std::uint64_t size) const;
    void replace_with(const Description& other);

private:
    std::vector<ItemId>::const_iterator slot(const Item& like) const;
    std::uint64_t weight(const Item& item) const;
    std::uint64_t weight(const Property& attribute) const;
    void charge(std::uint64_t size);

    const SchemaTables* tables_;
    Limits limits_;
    std::deque<Item> items_;
    std::vector<ItemId> free_;
    ItemId root_ = none;
    std::uint64_t held_ = 0;
    std::uint64_t built_ = 0;
};

}  // namespace bimxml::iso
