// The tokens met so far: tags and other markup, and forms of white space.
#pragma once

#include "bits/arena.hpp"
#include "bits/hash_index.hpp"

namespace bimxml::xpst {

// The first byte of a token's spelling.
enum class Mark : char {
    element = '<',    // then the qualified name
    attribute = '@',  // then the qualified name
    binding = '#',    // then the prefix
    end = '/',        // of an element, or of the document
    text = '"',
    cdata = '[',
    comment = '!',
    instruction = '?',
    doctype = 'D',
    entity = '&',
    declaration = 'X',  // then two digits: the minor version, and Declaration::Standalone
    space = '_',        // then white space as it is
    indent = '=',       // then white space, with the parent's indentation left out after its last line feed
};

struct Token {
    std::string_view spelling;  // never empty
    std::uint32_t hash = 0;     // name_hash() of the spelling
    std::uint32_t local = 0;    // name_hash() of what follows the mark and any prefix
    std::uint16_t id = 0;       // 0 if the vocabulary had no room for it

    Mark mark() const { return static_cast<Mark>(spelling.front()); }
};

// Numbers tokens from 1, going on from a base that never changes.
class Vocabulary {
public:
    // `base` must outlive this. The tokens take about `memory` bytes at most.
    Vocabulary(std::uint64_t memory, const Vocabulary* base);

    void clear();
    // A token that gets no id refers to `spelling`.
    Token intern(std::string_view spelling);

    // `id` is one that intern() gave.
    const Token& operator[](std::uint16_t id) const {
        const Vocabulary* layer = this;
        while (id < layer->first_id_) layer = layer->base_;
        return layer->tokens_[id - layer->first_id_];
    }

    std::size_t end_id() const { return first_id_ + tokens_.size(); }

private:
    const Vocabulary* base_;
    std::size_t first_id_;
    std::size_t max_count_;
    std::vector<Token> tokens_;
    HashIndex index_;
    Arena spellings_;
};

}  // namespace bimxml::xpst
