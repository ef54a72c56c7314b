// The text that XmlWriter builds, and how character data goes into it.
#pragma once

#include <cstring>
#include <string>
#include <string_view>

namespace bimxml {

// Appends without the checks and the terminator that std::string spends on each piece.
class TextBuffer {
public:
    std::size_t size() const { return size_; }
    std::string_view view() const { return {store_.data(), size_}; }
    void truncate(std::size_t size) { size_ = size; }

    // Room for `size` more bytes. advance_to() then takes those that were used.
    char* room(std::size_t size) {
        if (size > store_.size() - size_) store_.resize(std::max(2 * store_.size(), size_ + size + 1024));
        return store_.data() + size_;
    }

    void advance_to(const char* end) { size_ = static_cast<std::size_t>(end - store_.data()); }

    void put(char c) {
        *room(1) = c;
        ++size_;
    }

    void put(std::string_view text) { size_ += text.copy(room(text.size()), text.size()); }

    // Empties the buffer. A small text is copied, so that the memory serves the next one.
    std::string take() {
        const std::size_t size = size_;
        size_ = 0;
        if (size < (1U << 20)) return store_.substr(0, size);
        std::string text;
        text.swap(store_);
        text.resize(size);
        return text;
    }

private:
    std::string store_;
    std::size_t size_ = 0;
};

// Each throws Error (corrupt) on bytes that are not UTF-8 and on characters that XML does not allow.
// With `version_1_1`, what only that version takes for a line end or a control is escaped too.
void put_text(TextBuffer& out, std::string_view text, bool version_1_1);
void put_unescaped(TextBuffer& out, std::string_view text);
// Returns whether there was an entity_marker.
bool put_attribute_value(TextBuffer& out, std::string_view text, bool version_1_1);

}  // namespace bimxml
