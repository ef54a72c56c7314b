// Expands gzip data a little at a time.
#pragma once

#include <zlib.h>

#include <string>
#include <string_view>

namespace bimxml {

class Inflater {
public:
    enum class Result : unsigned char { more, starved, ended, broken };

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
