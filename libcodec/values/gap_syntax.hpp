// Coding a gap: a short string of white space and punctuation, such as what separates the items of a list.
#pragma once

#include "values/fields.hpp"
#include "values/line.hpp"

namespace bimxml {

class Gap {
public:
    static constexpr std::string_view alphabet = " \n\t,=-\r;";
    static constexpr std::size_t max_size = 255;

    Gap() {}  // NOLINT(modernize-use-equals-default): leaves the buffer unset
    Gap(const Gap&) = delete;
    Gap& operator=(const Gap&) = delete;

    std::string_view text() const { return text_; }
    std::size_t size() const { return text_.size(); }
    void clear() { text_ = text_of(0); }
    void set_space() { text_ = {text_of(0).data() + 1, 1}; }

    // For a reader. It may write 32 bytes too many.
    char* write(char* out) const {
        std::memcpy(out, text_.data(), 32);
        if (size() > 32) std::memcpy(out, text_.data(), size());
        return out + size();
    }

    // A writer's `given` must stay as long as text() is in use.
    template <class Io>
    void code(Io& io, std::string_view given) {
        const Line line = Io::writing ? line_of(given) : no_line;
        switch (io.steps(3, Io::writing ? kind_of(given, line) : Kind::none)) {
        case Kind::none:
            return clear();
        case Kind::line:
            text_ = text_of(io.bit(tabs_of(line) != 0) ? make_line(code_bounded(io, 2, most_tabs, tabs_of(line)), 0)
                                                       : make_line(0, code_bounded(io, 3, 254, spaces_of(line))));
            return;
        case Kind::space:
            return set_space();
        default:
            return code_runs(io, given);
        }
    }

private:
    enum class Kind : std::uint8_t { line, none, runs, space };

    static Kind kind_of(std::string_view text, Line line) {
        if (line != no_line && (tabs_of(line) == 0 || spaces_of(line) == 0)) return Kind::line;
        return text.empty() ? Kind::none : (text == " " ? Kind::space : Kind::runs);
    }

    template <class Io>
    [[gnu::noinline]] void code_runs(Io& io, std::string_view given) {
        std::size_t done = 0;
        do {
            const char c = alphabet[io.steps(alphabet.size() - 1, Io::writing ? alphabet.find(given[done]) : 0)];
            const std::size_t end = Io::writing ? std::min(given.find_first_not_of(c, done), given.size()) : 0;
            const std::size_t run = 1 + code_bounded(io, c == ' ' && done != 0 ? 2 : 0, max_size, end - done - 1);
            if (done + run > max_size) fail_corrupt("a separator is too long");
            for (std::size_t i = 0; i < run; i += 16) std::memset(&buffer_[done + i], c, 16);
            done += run;
        } while (io.bit(done < given.size()));
        text_ = {buffer_.data(), done};
    }

    std::string_view text_ = text_of(0);
    std::array<char, max_size + 17> buffer_;
};

}  // namespace bimxml
