// The two ways in which a reader hands over tags and text. They have the same calls.
#pragma once

#include "bim/token.hpp"

namespace bimxml::bim {

// To an EventSink.
class EventOutput {
public:
    using Cursor = Attribute*;

    void use(EventSink& sink) { sink_ = &sink; }
    EventSink& sink() const { return *sink_; }

    // Where the attributes of the next tag go. There is always room for a set.
    Cursor attributes() { return attributes_.data(); }

    void make_room(const Extras& extras) {
        const std::size_t count = most_declared + 1 + extras.foreign.size();
        if (count > attributes_.size()) attributes_.resize(count);
    }

    static Cursor put(Cursor to, const Label& label, std::string_view value, ValueType type) {
        to->name = &label.name;
        to->value.text = value;
        to->value.type = type;
        return to + 1;
    }

    void start(const Label& label) { sink_->start_element({&label.name, {}, {}}); }
    void start(const Label& label, Cursor end) { sink_->start_element({&label.name, {}, {attributes(), end}}); }

    // The tag's own `count` bindings are the last in scope.
    void start(const Label& label, Cursor end, const Scope& scope, std::size_t count) {
        sink_->start_element({&label.name, std::span(scope.bindings()).last(count), {attributes(), end}});
    }

    void end(const Label& label) { sink_->end_element(label.name); }
    void text(std::string_view text) { sink_->text(text); }

    void value(std::string_view text, ValueType type) {
        if (type == ValueType::text) return sink_->text(text);
        sink_->value({text, type});
    }

private:
    EventSink* sink_ = nullptr;
    std::vector<Attribute> attributes_ = std::vector<Attribute>(most_declared);
};

// To the functions that a DirectSink names.
class DirectOutput {
public:
    using Text = DirectCalls::Text;

    struct Cursor {
        Text* pointers;
        const Label** label;
    };

    void use(DirectSink& sink, const DirectCalls& calls) {
        sink_ = &sink;
        calls_ = &calls;
    }

    DirectSink& sink() const { return *sink_; }
    // Whether values may have an '&'. If not, they are not searched for one.
    void expect_ampersands(bool expected) { ampersands_ = expected; }

    Cursor attributes() { return {pointers_.data(), names_.data()}; }

    void make_room(const Extras& extras) {
        if (extras.foreign.size() + extras.bindings.size() >= room_for_extras_) grow(extras);
    }

    static Cursor put(Cursor to, const Label& label, std::string_view value, ValueType /*type*/) {
        std::memcpy(static_cast<void*>(to.pointers), label.direct.data(), sizeof label.direct);
        to.pointers[3] = text_at(value);
        to.pointers[4] = text_at(value) + value.size();
        *to.label = &label;
        return {to.pointers + 5, to.label + 1};
    }

    void start(const Label& label) {
        if (label.odd) [[unlikely]]
            return send_as_event(label, 0, {});
        call_start(label, 0, nullptr, 0);
    }

    void start(const Label& label, Cursor end) {
        const auto count = static_cast<std::size_t>(end.label - names_.data());
        if (label.odd || (ampersands_ && is_odd(count))) [[unlikely]]
            return send_as_event(label, count, {});
        call_start(label, 0, nullptr, count);
    }

    void start(const Label& label, Cursor end, const Scope& scope, std::size_t binding_count) {
        const auto count = static_cast<std::size_t>(end.label - names_.data());
        if (binding_count != 0) return start_with_bindings(label, count, scope, binding_count);
        if (label.odd || is_odd(count)) [[unlikely]]
            return send_as_event(label, count, {});
        call_start(label, 0, nullptr, count);
    }

    void end(const Label& label) {
        if (label.odd) [[unlikely]]
            return sink_->end_element(label.name);
        if (const DirectCalls::End call = *calls_->end)
            call(calls_->user, label.direct[0], label.direct[1], label.direct[2]);
    }

    void text(std::string_view text) {
        if (const DirectCalls::Characters call = *calls_->characters)
            call(calls_->user, text_at(text), static_cast<int>(text.size()));
    }

    void value(std::string_view text, ValueType /*type*/) { this->text(text); }

private:
    static Text text_at(std::string_view text) { return reinterpret_cast<Text>(text.data()); }

    void call_start(const Label& label, std::size_t binding_count, Text* bindings, std::size_t count) {
        if (const DirectCalls::Start call = *calls_->start) {
            call(calls_->user, label.direct[0], label.direct[1], label.direct[2], static_cast<int>(binding_count),
                 bindings, static_cast<int>(count), 0, pointers_.data());
        }
    }

    std::string_view value_at(std::size_t index) const {
        const Text* const pointers = &pointers_[5 * index];
        return {reinterpret_cast<const char*>(pointers[3]), static_cast<std::size_t>(pointers[4] - pointers[3])};
    }

    // Whether one of the attributes is. Those of a set are only where there are ampersands.
    bool is_odd(std::size_t count) const {
        for (std::size_t i = 0; i < count; ++i) {
            if (names_[i]->odd || (ampersands_ && value_at(i).find('&') != std::string_view::npos)) return true;
        }
        return false;
    }

    void grow(const Extras& extras);
    void start_with_bindings(const Label& label, std::size_t count, const Scope& scope, std::size_t binding_count);
    void send_as_event(const Label& label, std::size_t count, std::span<const Binding> bindings);

    DirectSink* sink_ = nullptr;
    const DirectCalls* calls_ = nullptr;
    bool ampersands_ = false;
    std::size_t room_for_extras_ = 0;
    std::vector<Text> pointers_ = std::vector<Text>(std::size_t{5} * most_declared);
    std::vector<const Label*> names_ = std::vector<const Label*>(most_declared);
    std::vector<Text> bindings_;
    std::vector<Attribute> attributes_;
};

}  // namespace bimxml::bim
