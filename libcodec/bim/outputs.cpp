#include "bim/outputs.hpp"

namespace bimxml::bim {

void DirectOutput::make_room(const Extras& extras) {
    const std::size_t count = most_declared + 1 + extras.foreign.size();
    if (count > names_.size()) {
        pointers_.resize(5 * count);
        names_.resize(count);
    }
    if (2 * extras.bindings.size() > bindings_.size()) bindings_.resize(2 * extras.bindings.size());
}

void DirectOutput::start(const Label& label, Cursor end, const Scope& scope, std::size_t binding_count) {
    const auto count = static_cast<std::size_t>(end.label - names_.data());
    bool odd = is_wary() && is_odd(label, count);
    for (std::size_t i = 0; i < binding_count; ++i) {
        const BoundWords& binding = scope[scope.size() - binding_count + i];
        bindings_[2 * i] = binding.prefix->text.empty() ? nullptr : binding.prefix->direct;
        bindings_[2 * i + 1] = binding.uri->direct;
        odd |= binding.uri->has_ampersand;
    }
    if (odd) return send_as_event(label, count, std::span(scope.bindings()).last(binding_count));
    call_start(label, binding_count, binding_count != 0 ? bindings_.data() : nullptr, count);
}

std::string_view DirectOutput::value_at(std::size_t index) const {
    const Text* const pointers = &pointers_[5 * index];
    return {reinterpret_cast<const char*>(pointers[3]), static_cast<std::size_t>(pointers[4] - pointers[3])};
}

bool DirectOutput::is_odd(const Label& label, std::size_t count) const {
    for (std::size_t i = 0; i < count; ++i) {
        if (names_[i]->odd || value_at(i).find('&') != std::string_view::npos) return true;
    }
    return label.odd;
}

void DirectOutput::send_as_event(const Label& label, std::size_t count, std::span<const Binding> bindings) {
    attributes_.clear();
    for (std::size_t i = 0; i < count; ++i) attributes_.push_back({&names_[i]->name, {value_at(i)}});
    sink_->start_element({&label.name, bindings, attributes_});
}

}  // namespace bimxml::bim
