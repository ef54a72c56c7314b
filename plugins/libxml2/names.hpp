// Names as strings of a context's dictionary, where SAX programs expect them.
#pragma once

#include <array>
#include <cstring>

#include "context.hpp"

namespace bimxml::sax {

struct SaxName {
    const xmlChar* local = nullptr;
    const xmlChar* prefix = nullptr;
    const xmlChar* uri = nullptr;
    std::uint64_t document = 0;  // in which the id stood for this name
};

// A dictionary look-up costs more than decoding an element, so strings are remembered by their address. Those of a
// schema stay where they are, and only have to be compared once a document.
class Names {
public:
    // Forgets everything.
    void use(xmlDict* dictionary) {
        dictionary_ = dictionary;
        first_document_ = ++document_;
    }

    void start_document() { ++document_; }

    const SaxName& find(const Name& name) {
        if (name.id < by_id_.size() && by_id_[name.id].document == document_) return by_id_[name.id];
        return add(name);
    }

    // For a name that find() has had in this document.
    const SaxName& known(const Name& name) const { return by_id_[name.id]; }
    void set_uri(const Name& name, const xmlChar* uri) { by_id_[name.id].uri = uri; }

    // For a string that may be gone after the call.
    const xmlChar* intern(std::string_view text) { return checked(slot_for(text), text, first_document_).interned; }

    const xmlChar* qualified(const xmlChar* prefix, const xmlChar* local) {
        return prefix == nullptr ? local : present(xmlDictQLookup(dictionary_, prefix, local));
    }

private:
    struct Slot {
        const char* source = nullptr;
        std::size_t size = 0;
        const xmlChar* interned = nullptr;
        std::uint64_t document = 0;  // in which `source` is known to hold this string
    };

    [[gnu::noinline]] const SaxName& add(const Name& name) {
        if (name.id >= by_id_.size()) by_id_.resize(name.id + std::size_t{64});
        return by_id_[name.id] = {lasting(name.local), lasting(name.prefix), lasting(name.uri), document_};
    }

    static const xmlChar* present(const xmlChar* interned) {
        if (interned == nullptr) throw std::bad_alloc();
        return interned;
    }

    Slot& slot_for(std::string_view text) {
        return slots_[std::uint64_t{reinterpret_cast<std::uintptr_t>(text.data())} * 0x9E3779B97F4A7C15ULL >> 54];
    }

    [[gnu::always_inline]] Slot& checked(Slot& slot, std::string_view text, std::uint64_t document) {
        if (slot.document < first_document_ || slot.size != text.size() ||
            std::memcmp(slot.interned, text.data(), text.size()) != 0) {
            slot.interned = present(xmlDictLookup(dictionary_, xml_chars(text.data()), static_cast<int>(text.size())));
            slot.size = text.size();
        }
        slot.source = text.data();
        slot.document = document;
        return slot;
    }

    // For a string that stays as it is until the document ends. Null if it is empty.
    [[gnu::always_inline]] const xmlChar* lasting(std::string_view text) {
        if (text.empty()) return nullptr;
        Slot& slot = slot_for(text);
        if (slot.document == document_ && slot.source == text.data()) return slot.interned;
        return checked(slot, text, document_).interned;
    }

    xmlDict* dictionary_ = nullptr;
    std::uint64_t document_ = 0;
    std::uint64_t first_document_ = 0;
    std::vector<SaxName> by_id_;
    std::array<Slot, 1024> slots_;
};

}  // namespace bimxml::sax
