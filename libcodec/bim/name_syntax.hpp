// Spelling namespaces, prefixes and the names that the schema does not have. A reader passes null for what is given.
#pragma once

#include "bim/model.hpp"
#include "xml/characters.hpp"

namespace bimxml::bim {

template <class Io>
Word& code_word(Io& io, Model& model, Word* given) {
    const std::string_view text = io.text(model.name_lane, Io::writing ? given->text : "");
    return Io::writing ? *given : model.labels.word(text);
}

template <class Io>
Word& code_ncname(Io& io, Model& model, Word* given) {
    Word& name = code_word(io, model, given);
    name.is_name = name.is_name || is_ncname(name.text);
    if (!name.is_name)
        fail(Io::writing ? ErrorCode::malformed_xml : ErrorCode::corrupt, "\"", name.text, "\" is not an XML name");
    return name;
}

inline Index known_index(Word& uri) {
    if (uri.known == Word::unknown) uri.known = Vocabulary::find_known(uri.text);
    return uri.known;
}

// A URI that is not expected to be in scope.
template <class Io>
Word& code_new_namespace(Io& io, Model& model, Word* uri) {
    const Index known = Io::writing ? known_index(*uri) : none;
    if (io.choice(known != none)) return *model.known_namespace(io.pick_early(3, known_namespaces().size(), known)).uri;
    const Index space = Io::writing ? model.schema.find_namespace(uri->text) : none;
    if (io.choice(space != none)) return model.space(io.pick(model.schema.namespaces.size(), space));
    return code_word(io, model, uri);
}

// The URI of a name.
template <class Io>
Word& code_namespace(Io& io, Model& model, Word* uri) {
    const Scope& scope = model.scope;
    const std::size_t reach = std::min<std::size_t>(scope.size(), Model::longest_search);
    std::size_t back = 0;
    while (Io::writing && back < reach && scope[scope.size() - 1 - back].uri != uri) ++back;
    if (!io.choice(back < reach)) return code_new_namespace(io, model, uri);
    return *scope[scope.size() - 1 - io.pick(reach, back)].uri;
}

template <class Io>
Word& code_prefix(Io& io, Model& model, Word& bound, Word* prefix) {
    if (io.choice(prefix == &bound)) return bound;
    return io.choice(prefix == &model.labels.empty()) ? model.labels.empty() : code_ncname(io, model, prefix);
}

// The element's own namespace is mostly the default, and any other mostly has its usual prefix.
template <class Io>
Word& code_bound_prefix(Io& io, Model& model, Word& uri, bool is_own, Word* prefix) {
    Word& empty = model.labels.empty();
    if (is_own && io.choice(prefix == &empty)) return empty;
    if (const Index known = known_index(uri); known != none) {
        Word& usual = *model.known_namespace(known).prefix;
        if (io.choice(prefix == &usual)) return usual;
    }
    return !is_own && io.choice(prefix == &empty) ? empty : code_ncname(io, model, prefix);
}

// Adds the bindings of a start tag to the scope. `own_uri` is the element's.
template <class Io>
void code_bindings(Io& io, Model& model, Word& own_uri, std::span<const BoundWords> given) {
    for (std::size_t i = 0; io.choice(i < given.size()); ++i) {
        BoundWords binding = Io::writing ? given[i] : BoundWords{};
        const bool is_own = io.choice(binding.uri == &own_uri);
        if (is_own) {
            binding.uri = &own_uri;
        } else {
            binding.uri = model.at_document() ? &code_new_namespace(io, model, binding.uri)
                                              : &code_namespace(io, model, binding.uri);
        }
        binding.prefix = &code_bound_prefix(io, model, *binding.uri, is_own, binding.prefix);
        model.scope.bind(binding);
    }
}

}  // namespace bimxml::bim
