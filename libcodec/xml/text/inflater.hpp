// Expands gzip data a little at a time.
#pragma once

#include <zlib.h>

#include <string>
#include <string_view>

namespace bimxml {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

class Inflater {
public:
    enum class Result : unsigned char { more, starved, ended, broken };

    // The message for `broken`, or for `starved` once the input has ended.
    static const char* fault(Result result) {
        return result == Result::broken ? "the gzip data is damaged" : "the gzip data is cut short";
    }

    Inflater();
    Inflater(const Inflater&) = delete;
    Inflater& operator=(const Inflater&) = delete;
    ~Inflater();

    void push(std::string_view bytes);
    // Appends a bounded piece to `out`. The call that gives `ended` appends nothing.
    Result expand(std::string& out);
    // Goes on to the member that follows.
    void restart() { inflateReset(&stream_); }
    // What has not been read. Once the member has ended, that is what follows it.
    std::string_view rest() const { return std::string_view(input_).substr(read_); }

private:
    z_stream stream_{};
    std::string input_;
    std::size_t read_ = 0;
};

}  // namespace bimxml
