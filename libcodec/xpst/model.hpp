// Where a coder's knowledge comes from.
#pragma once

#include "xpst/knowledge.hpp"

namespace bimxml::xpst {

// The settings that a coder works with: with a model, that model's depth and order. Throws Error (usage).
XpstSettings settings_with(const std::shared_ptr<const Resource>& model, const XpstSettings& asked);

// What `model` knows, or without one the built-in knowledge. Throws Error (bad_resource or limit), and Error (corrupt)
// if `settings` are not the model's.
std::shared_ptr<const Knowledge> starting_knowledge(const std::shared_ptr<const Resource>& model,
                                                    const XpstSettings& settings, const Limits& limits);

}  // namespace bimxml::xpst
