// The settings of the process and of each thread: the library's only global state.
#pragma once

#include "bimxml/decoder.hpp"
#include "bimxml/sax.h"

namespace bimxml::sax {

DecoderSettings process_settings();
// Changes whenever a decoder made from process_settings() gets out of date.
std::uint64_t process_settings_version();

struct ThreadSettings {
    bimxmlFormat format = BIMXML_FORMAT_AUTO;
    bimxmlValueFunc on_value = nullptr;
    bool values_only = false;
};

class Call;
class Reader;

struct ThreadState {
    ThreadSettings settings;
    Call* call = nullptr;    // the innermost that is under way
    bool opens_raw = false;  // the input callbacks are to leave streams as they are
    std::shared_ptr<Reader> spare;
};

ThreadState& thread_state();

enum class InputKind : std::uint8_t { text, native, iso };

// Goes by the first byte, and by the thread's format.
InputKind kind_of(std::string_view start, const ThreadSettings& settings);

}  // namespace bimxml::sax
