// Declaring an element's properties, and keeping their values where any thread can read them.
#pragma once

#include <atomic>
#include <mutex>

#include "base/handles.hpp"

namespace bimxml::gst {

using Specs = std::vector<GParamSpec*>;

// All strings must be literals.
GParamSpec* text_spec(const char* name, const char* blurb);
GParamSpec* flag_spec(const char* name, const char* blurb, bool initial = false);
GParamSpec* count_spec(const char* name, const char* blurb, guint initial, guint least = 0, guint most = G_MAXUINT);
GParamSpec* amount_spec(const char* name, const char* blurb, guint64 initial, guint64 least = 0);
GParamSpec* real_spec(const char* name, const char* blurb, double initial, double least = 0);
GParamSpec* rate_spec(const char* name, const char* blurb, int least_numerator);
// `choices` is static and ends in an empty entry. The first is the default.
GParamSpec* choice_spec(const char* name, const char* blurb, const char* type_name, const GEnumValue* choices);
// Marks a property that may change while playing.
GParamSpec* while_playing(GParamSpec* spec);

Specs operator+(Specs specs, const Specs& more);

struct Rate {
    int numerator = 25;
    int denominator = 1;

    // When the document with this index comes.
    GstClockTime time_of(std::uint64_t index) const {
        return gst_util_uint64_scale(index, GST_SECOND * static_cast<guint64>(denominator),
                                     static_cast<guint64>(numerator));
    }
};

class Properties {
public:
    explicit Properties(const Specs& specs);
    Properties(const Properties&) = delete;
    Properties& operator=(const Properties&) = delete;
    ~Properties();

    void set(std::size_t index, const GValue* value);
    void get(std::size_t index, GValue* value) const;
    // Whether any was set since the last call.
    bool take_change() { return changed_.exchange(false); }

    // Empty if it is not set, or if the element has no such property.
    std::string text(std::string_view name) const;
    bool flag(std::string_view name) const;
    guint count(std::string_view name) const;
    guint64 amount(std::string_view name) const;
    double real(std::string_view name) const;
    Rate rate(std::string_view name) const;
    int choice(std::string_view name) const;

private:
    const GValue* find(std::string_view name) const;

    const Specs& specs_;
    mutable std::mutex mutex_;
    std::vector<GValue> values_;
    std::atomic<bool> changed_ = false;
};

}  // namespace bimxml::gst
