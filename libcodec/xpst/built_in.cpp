// The lowest layer of knowledge. The lexicon, the samples and the tokens that they are cut into are part of the format.
#include "bimxml/xml.hpp"
#include "values/lexicon.hpp"
#include "xpst/document_writer.hpp"
#include "xpst/samples.hpp"

namespace bimxml::xpst {

std::shared_ptr<const Knowledge> learn_built_in(XpstSettings settings) {
    settings.memory = 64 << 20;
    auto knowledge = std::make_shared<Knowledge>(settings, nullptr);
    knowledge->text.memorize(lexicon());
    Coder coder;
    for (const std::string_view sample : samples()) write_document(parse_xml(sample), *knowledge, coder);
    knowledge->text.loosen();
    knowledge->markup.loosen();
    knowledge->space.loosen();
    return knowledge;
}

std::shared_ptr<const Knowledge> built_in_knowledge(const XpstSettings& settings) {
    constexpr XpstSettings usual;
    if (settings.path_depth != usual.path_depth || settings.text_order != usual.text_order)
        return learn_built_in(settings);
    static const std::shared_ptr<const Knowledge> shared = learn_built_in(usual);
    return shared;
}

}  // namespace bimxml::xpst
