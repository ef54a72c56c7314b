#include "bim/outputs.hpp"

namespace bimxml::bim {

void DirectOutput::grow(const Extras& extras) {
    room_for_extras_ = extras.foreign.size() + extras.bindings.size() + 1;
    names_.resize(most_declared + room_for_extras_);
    pointers_.resize(5 * names_.size());
    bindings_.resize(2 * room_for_extras_);
}

void DirectOutput::start_with_bindings(const Label& label, std::size_t count, const Scope& scope,
                                       std::size_t binding_count) {
    bool odd = label.odd || is_odd(count);
    for (std::size_t i = 0; i < binding_count; ++i) {
        const BoundWords& binding = scope[scope.size() - binding_count + i];
        bindings_[2 * i] = binding.prefix->text.empty() ? nullptr : binding.prefix->direct;
        bindings_[2 * i + 1] = binding.uri->direct;
        odd |= binding.uri->has_ampersand;
    }
    if (odd) return send_as_event(label, count, std::span(scope.bindings()).last(binding_count));
    call_start(label, binding_count, bindings_.data(), count);
}

void DirectOutput::send_as_event(const Label& label, std::size_t count, std::span<const Binding> bindings) {
    attributes_.clear();
    for (std::size_t i = 0; i < count; ++i) attributes_.push_back({&names_[i]->name, {value_at(i)}});
    sink_->start_element({&label.name, bindings, attributes_});
}

}  // namespace bimxml::bim
