// The namespace bindings in force.
#pragma once

#include "bim/labels.hpp"
#include "bits/fail.hpp"

namespace bimxml::bim {

struct BoundWords {
    Word* prefix = nullptr;
    Word* uri = nullptr;

    bool operator==(const BoundWords&) const = default;
};

// Keeps Word::prefix and Word::attribute_prefix up to date.
class Scope {
public:
    std::size_t size() const { return bindings_.size(); }
    const std::vector<Binding>& bindings() const { return bindings_; }
    const BoundWords& operator[](std::size_t index) const { return entries_[index].bound; }

    void bind(const BoundWords& bound) {
        if (size() > 1 << 20) fail(ErrorCode::limit, "more than a million namespace declarations are in scope");
        Word& uri = *bound.uri;
        entries_.push_back({bound, uri.prefix, uri.attribute_prefix});
        bindings_.push_back({bound.prefix->text, uri.text});
        if (uri.text.empty()) return;
        uri.prefix = bound.prefix;
        if (!bound.prefix->text.empty()) uri.attribute_prefix = bound.prefix;
    }

    void bind(std::span<const BoundWords> all) {
        for (const BoundWords& each : all) bind(each);
    }

    // Takes back the last `count`.
    void unbind(std::size_t count) {
        for (; count > 0; --count) {
            const Entry& last = entries_.back();
            last.bound.uri->prefix = last.outer_prefix;
            last.bound.uri->attribute_prefix = last.outer_attribute_prefix;
            entries_.pop_back();
            bindings_.pop_back();
        }
    }

    // For when the words are gone.
    void clear() {
        entries_.clear();
        bindings_.clear();
    }

private:
    struct Entry {
        BoundWords bound;
        Word* outer_prefix;
        Word* outer_attribute_prefix;
    };

    std::vector<Entry> entries_;
    std::vector<Binding> bindings_;
};

}  // namespace bimxml::bim
