// Lists the attributes of a XEUS stream that arrive as numbers. No number is ever parsed from text.
//
//   bimxml encode --format xeus map.svg -o map.xeus
//   xeus-shapes map.xeus
#include <bimxml/decoder.hpp>
#include <bimxml/error.hpp>
#include <cstdio>
#include <fstream>
#include <iterator>

namespace {

class NumberLister final : public bimxml::EventSink {
public:
    bool takes_numbers() const override { return true; }

    void start_element(const bimxml::StartTag& tag) override {
        for (const bimxml::Attribute& attribute : tag.attributes) {
            const bimxml::Numbers* numbers = attribute.value.numbers;
            if (numbers == nullptr) continue;
            std::printf("%s/@%s:", tag.name->local.data(), attribute.name->local.data());
            for (const double value : numbers->values) std::printf(" %g", value);
            std::printf(" %s\n", std::string(numbers->commands).c_str());
        }
    }
};

}  // namespace

int main(int argc, char** argv) {
    std::ifstream file(argc == 2 ? argv[1] : "", std::ios::binary);
    if (!file) {
        std::fputs("usage: xeus-shapes STREAM, where STREAM is a readable file\n", stderr);
        return 2;
    }
    const std::string stream(std::istreambuf_iterator<char>(file), {});
    try {
        NumberLister lister;
        bimxml::Decoder().decode_all(bimxml::as_bytes(stream), lister);
    } catch (const bimxml::Error& error) {
        std::fprintf(stderr, "%s: %s\n", argv[1], error.what());
        return 1;
    }
    return 0;
}
