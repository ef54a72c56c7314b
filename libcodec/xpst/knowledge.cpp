#include "xpst/knowledge.hpp"

namespace bimxml::xpst {

// Of the memory, the table gets a half and a quarter more while it grows, the text 3/16, and tokens and paths the rest.
Knowledge::Knowledge(const XpstSettings& chosen, std::shared_ptr<const Knowledge> below)
    : settings(chosen),
      base(std::move(below)),
      table(settings.memory / 2, base ? &base->table : nullptr),
      vocabulary(settings.memory / 32, base ? &base->vocabulary : nullptr),
      text(table, settings.text_order, settings.memory / 16 * 3, base ? &base->text : nullptr),
      markup(table, vocabulary, markup_weights, base ? &base->markup : nullptr),
      space(table, vocabulary, space_weights, base ? &base->space : nullptr) {}

void Knowledge::reset() {
    table.clear();
    vocabulary.clear();
    text.reset();
    markup.reset();
    space.reset();
}

}  // namespace bimxml::xpst
