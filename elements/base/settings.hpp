// The properties that several elements have, and the library settings that they stand for.
#pragma once

#include "base/element.hpp"
#include "bimxml/decoder.hpp"
#include "bimxml/encoder.hpp"

namespace bimxml::gst {

Specs limit_specs();
Limits limits_of(const Properties& properties);

// `schema` and `catalog`, `sheet`, and `model`. The loaders give null where the property is not set.
Specs schema_specs();
GParamSpec* sheet_spec();
GParamSpec* model_spec();
std::shared_ptr<const Schema> load_schema(const Element& element);
std::shared_ptr<const Sheet> load_sheet(const Properties& properties);
std::shared_ptr<const Model> load_model(const Properties& properties);

// `format` for input without caps: a file of standard BiM cannot be told by its bytes.
GParamSpec* input_format_spec();
bool is_input_iso(const Properties& properties);

// With every resource that the element's properties name, its limits, and warnings that go to the bus.
DecoderSettings decoder_settings(const Element& element);

// `namespaces` binds the prefixes of an element's PATH properties.
GParamSpec* namespaces_spec();
// Throws Error (usage) with the property's name.
Path parse_path(const Properties& properties, std::string_view name, std::string_view text);
// Nothing if the property is not set.
std::optional<Path> path_of(const Properties& properties, std::string_view name);
// Several, separated by semicolons.
std::vector<Path> paths_of(const Properties& properties, std::string_view name);

GParamSpec* on_error_spec();

// Runs `action`. With on-error=skip, or in a player, an Error that it throws is only a warning.
void run_or_skip(const Element& element, const std::function<void()>& action);

}  // namespace bimxml::gst
