// What a document has outside its root element.
#pragma once

#include "bim/name_syntax.hpp"

namespace bimxml::bim {

// The order is that of the code. `root_or_end` is the root element the first time, and then the end.
enum class TopKind : std::uint8_t { root_or_end, comment, instruction, doctype, next_block };

template <class Io>
TopKind code_top_kind(Io& io, TopKind kind) {
    return static_cast<TopKind>(io.pick_steps(static_cast<unsigned>(TopKind::next_block), static_cast<unsigned>(kind)));
}

// The XML declaration and the alias. A writer takes the alias from the vocabulary.
template <class Io>
void code_document_start(Io& io, Model& model, Declaration& declaration) {
    if (io.choice(declaration == Declaration{true})) {
        declaration.present = true;
    } else if (io.choice(declaration.present)) {
        declaration.present = true;
        declaration.version_1_1 = io.choice(declaration.version_1_1);
        declaration.standalone =
            static_cast<Declaration::Standalone>(io.pick(3, static_cast<std::size_t>(declaration.standalone)));
    }
    const Alias& alias = model.vocabulary.alias();
    if (!io.choice(alias.space != none)) return model.set_alias(none, nullptr);
    const Index space = io.pick(model.schema.namespaces.size(), alias.space);
    model.set_alias(space, &code_word(io, model, Io::writing ? &model.labels.word(alias.uri) : nullptr));
}

}  // namespace bimxml::bim
