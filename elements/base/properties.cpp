#include "base/properties.hpp"

namespace bimxml::gst {
namespace {

GParamFlags flags_with(unsigned mutability) {
    return static_cast<GParamFlags>(unsigned{G_PARAM_READWRITE} | unsigned{G_PARAM_STATIC_STRINGS} | mutability);
}

GParamFlags flags() { return flags_with(GST_PARAM_MUTABLE_READY); }

}  // namespace

GParamSpec* text_spec(const char* name, const char* blurb) {
    return g_param_spec_string(name, name, blurb, nullptr, flags());
}

GParamSpec* flag_spec(const char* name, const char* blurb, bool initial) {
    return g_param_spec_boolean(name, name, blurb, static_cast<gboolean>(initial), flags());
}

GParamSpec* count_spec(const char* name, const char* blurb, guint initial, guint least, guint most) {
    return g_param_spec_uint(name, name, blurb, least, most, initial, flags());
}

GParamSpec* amount_spec(const char* name, const char* blurb, guint64 initial, guint64 least) {
    return g_param_spec_uint64(name, name, blurb, least, G_MAXINT64 / 4, initial, flags());
}

GParamSpec* real_spec(const char* name, const char* blurb, double initial, double least) {
    return g_param_spec_double(name, name, blurb, least, G_MAXDOUBLE, initial, flags());
}

GParamSpec* rate_spec(const char* name, const char* blurb, int least_numerator) {
    const Rate initial;
    return gst_param_spec_fraction(name, name, blurb, least_numerator, least_numerator == 0 ? 1 : G_MAXINT, G_MAXINT, 1,
                                   initial.numerator, initial.denominator, flags());
}

GParamSpec* choice_spec(const char* name, const char* blurb, const char* type_name, const GEnumValue* choices) {
    static std::mutex registering;
    const std::lock_guard lock(registering);
    GType type = g_type_from_name(type_name);
    if (type == 0) type = g_enum_register_static(type_name, choices);
    return g_param_spec_enum(name, name, blurb, type, choices->value, flags());
}

GParamSpec* while_playing(GParamSpec* spec) {
    spec->flags = flags_with(GST_PARAM_MUTABLE_PLAYING);
    return spec;
}

Specs operator+(Specs specs, const Specs& more) {
    for (GParamSpec* spec : more) specs.push_back(spec);
    return specs;
}

Properties::Properties(const Specs& specs) : specs_(specs), values_(specs.size()) {
    for (std::size_t i = 0; i < specs.size(); ++i) {
        g_param_value_set_default(specs[i], g_value_init(&values_[i], specs[i]->value_type));
    }
}

Properties::~Properties() {
    for (GValue& value : values_) g_value_unset(&value);
}

void Properties::set(std::size_t index, const GValue* value) {
    const std::lock_guard lock(mutex_);
    g_value_copy(value, &values_[index]);
    changed_ = true;
}

void Properties::get(std::size_t index, GValue* value) const {
    const std::lock_guard lock(mutex_);
    g_value_copy(&values_[index], value);
}

const GValue* Properties::find(std::string_view name) const {
    for (std::size_t i = 0; i < specs_.size(); ++i) {
        if (name == specs_[i]->name) return &values_[i];
    }
    return nullptr;
}

std::string Properties::text(std::string_view name) const {
    const std::lock_guard lock(mutex_);
    const GValue* value = find(name);
    const char* text = value != nullptr ? g_value_get_string(value) : nullptr;
    return text != nullptr ? text : "";
}

bool Properties::flag(std::string_view name) const {
    const std::lock_guard lock(mutex_);
    return g_value_get_boolean(find(name)) != FALSE;
}

guint Properties::count(std::string_view name) const {
    const std::lock_guard lock(mutex_);
    return g_value_get_uint(find(name));
}

guint64 Properties::amount(std::string_view name) const {
    const std::lock_guard lock(mutex_);
    return g_value_get_uint64(find(name));
}

double Properties::real(std::string_view name) const {
    const std::lock_guard lock(mutex_);
    return g_value_get_double(find(name));
}

Rate Properties::rate(std::string_view name) const {
    const std::lock_guard lock(mutex_);
    return {gst_value_get_fraction_numerator(find(name)), gst_value_get_fraction_denominator(find(name))};
}

int Properties::choice(std::string_view name) const {
    const std::lock_guard lock(mutex_);
    return g_value_get_enum(find(name));
}

}  // namespace bimxml::gst
