// Spelling namespaces, prefixes and the names that the schema does not have.
#pragma once

#include "bim/model.hpp"
#include "xml/characters.hpp"

namespace bimxml::bim {

// A string that lasts as long as the model.
template <class Io>
std::string_view code_lasting_text(Io& io, Model& model, std::string_view text) {
    text = io.text(model.name_lane, text);
    return Io::writing ? text : model.arena.keep(text);
}

template <class Io>
std::string_view code_ncname(Io& io, Model& model, std::string_view name) {
    name = code_lasting_text(io, model, name);
    if (!is_ncname(name))
        fail(Io::writing ? ErrorCode::malformed_xml : ErrorCode::corrupt, "\"", name, "\" is not an XML name");
    return name;
}

// A URI that is not expected to be in scope.
template <class Io>
std::string_view code_new_namespace(Io& io, Model& model, std::string_view uri) {
    const Index known = Io::writing ? Vocabulary::find_known(uri) : none;
    if (io.flag(model.odds.is_known_namespace, known != none)) {
        return known_namespaces()[code_bounded(io, 3, known_namespaces().size() - 1, known)].uri;
    }
    const Index space = Io::writing ? model.schema.find_namespace(uri) : none;
    if (io.flag(model.odds.is_schema_namespace, space != none)) {
        return model.schema.string(model.schema.namespaces[io.below(model.schema.namespaces.size(), space)]);
    }
    return code_lasting_text(io, model, uri);
}

// The URI of a name.
template <class Io>
std::string_view code_namespace(Io& io, Model& model, std::string_view uri) {
    const std::size_t reach = std::min<std::size_t>(model.scope().size(), Model::longest_search);
    std::size_t back = 0;
    while (Io::writing && back < reach && model.scope()[model.scope().size() - 1 - back].uri != uri) ++back;
    if (!io.flag(model.odds.in_scope, back < reach)) return code_new_namespace(io, model, uri);
    return model.scope()[model.scope().size() - 1 - io.below(reach, back)].uri;
}

template <class Io>
std::string_view code_prefix(Io& io, Model& model, std::string_view uri, bool attribute, std::string_view prefix) {
    const std::string_view bound = model.prefix_of(uri, attribute);
    if (io.choice(Io::writing && prefix == bound)) return bound;
    return io.flag(model.odds.is_default[2], prefix.empty()) ? "" : code_ncname(io, model, prefix);
}

template <class Io>
std::string_view code_bound_prefix(Io& io, Model& model, std::string_view uri, bool is_own, std::string_view prefix) {
    if (io.flag(model.odds.is_default[is_own ? 0 : 1], prefix.empty())) return "";
    const Index known = Vocabulary::find_known(uri);
    if (known != none && io.flag(model.odds.is_usual_prefix, prefix == known_namespaces()[known].prefix)) {
        return known_namespaces()[known].prefix;
    }
    return code_ncname(io, model, prefix);
}

// Adds the bindings of a start tag to the scope. `own_uri` is the element's.
template <class Io>
void code_bindings(Io& io, Model& model, std::string_view own_uri, std::span<const Binding> given) {
    const bool at_top = model.at_document();
    bool own_bound = false;
    for (std::size_t i = 0; io.choice(i < given.size()); ++i) {
        Binding binding = Io::writing ? given[i] : Binding{};
        const bool is_own = io.flag(model.odds.binds_own[own_bound ? 2 : unsigned{at_top}], binding.uri == own_uri);
        own_bound |= is_own;
        if (is_own) {
            binding.uri = own_uri;
        } else {
            binding.uri = at_top ? code_new_namespace(io, model, binding.uri) : code_namespace(io, model, binding.uri);
        }
        binding.prefix = code_bound_prefix(io, model, binding.uri, is_own, binding.prefix);
        model.bind(binding);
    }
}

}  // namespace bimxml::bim
