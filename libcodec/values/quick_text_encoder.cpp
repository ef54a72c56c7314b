#include "values/quick_text_encoder.hpp"

#include "bits/codes.hpp"

namespace bimxml {
namespace {

using namespace quick_text;

// In bits: its byte, about what the count of its literals takes, and something for the time that reading it takes.
constexpr unsigned copy_cost = 8 + 1 + 5;

unsigned class_of(const Classes& classes, std::size_t number) {
    unsigned index = 0;
    while (number >= classes[index].base + (1U << classes[index].width)) ++index;
    return index;
}

std::uint64_t coded_size(std::size_t table, std::string_view text) {
    std::uint64_t bits = 0;
    for (const char c : text) bits += codes[table][static_cast<std::uint8_t>(c)].size;
    return bits;
}

std::size_t best_table(std::string_view text) {
    std::array<std::uint64_t, codes.size()> sizes{};
    for (std::size_t table = 0; table < sizes.size(); ++table) sizes[table] = coded_size(table, text);
    return static_cast<std::size_t>(std::min_element(sizes.begin(), sizes.end()) - sizes.begin());
}

}  // namespace

QuickTextEncoder::QuickTextEncoder(std::string_view primer, bool hasty) : finder_(dictionary_part(primer), hasty) {}

unsigned QuickTextEncoder::width_in(Source source) const {
    if (source == Source::far) return width_of((steps_.size() - 1) | 1);
    if (source == Source::primer) return width_of(finder_.primer_count() + 1);
    return source == Source::near ? near_width : lexicon_width;
}

void QuickTextEncoder::offer_copies(std::size_t at, Source source, Match match) {
    if (match.size < shortest_copy) return;
    const std::uint32_t base = steps_[at].cost + copy_cost + width_in(source);
    for (std::size_t size = match.size >= finder_.sure_size() ? match.size : shortest_copy; size <= match.size;
         ++size) {
        const std::uint32_t cost = base + size_classes[class_of(size_classes, size)].width;
        if (cost < steps_[at + size].cost)
            steps_[at + size] = {cost, match.start, static_cast<std::uint16_t>(size), source};
    }
}

void QuickTextEncoder::choose_steps(std::string_view text) {
    const std::array<Code, 256>& table = codes[best_table(text)];
    steps_.assign(text.size() + 1, {});
    steps_[0].cost = 0;
    const bool near_is_shorter = width_in(Source::far) > near_width;
    finder_.scan(text, [&](std::size_t at, const CopyFinder::Matches& found) {
        const std::uint32_t cost = steps_[at].cost + table[static_cast<std::uint8_t>(text[at])].size;
        if (cost < steps_[at + 1].cost) steps_[at + 1] = {cost, 0, 1};
        const std::uint32_t distance = found.text.start + 1;
        offer_copies(at, near_is_shorter && distance >> near_width == 0 ? Source::near : Source::far,
                     {distance, found.text.size});
        offer_copies(at, Source::lexicon, found.lexicon);
        offer_copies(at, Source::primer, found.primer);
    });
    path_.clear();
    for (std::size_t at = text.size(); at > 0; at -= steps_[at].size) path_.push_back(static_cast<std::uint32_t>(at));
}

// Sorts the chosen steps into literals, the bytes of copies, and their fields.
void QuickTextEncoder::gather(std::string_view text) {
    literals_.clear();
    copies_.clear();
    fields_.clear();
    std::size_t count = 0;
    for (auto end = path_.rbegin(); end != path_.rend(); ++end) {
        const Step& step = steps_[*end];
        if (step.size == 1) {
            literals_ += text[*end - 1];
            ++count;
            continue;
        }
        const unsigned before = class_of(literal_classes, count);
        const unsigned size = class_of(size_classes, step.size);
        copies_.push_back(static_cast<std::uint8_t>(static_cast<unsigned>(step.source) << 6 | before << 3 | size));
        fields_.put(count - literal_classes[before].base, literal_classes[before].width);
        fields_.put(step.size - size_classes[size].base, size_classes[size].width);
        fields_.put(step.place, width_in(step.source));
        count = 0;
    }
}

// The bytes of the copies stand between the literals' head and their codes.
void QuickTextEncoder::write_literals(BitWriter& out) {
    const std::size_t table = best_table(literals_);
    out.put(table, 2);
    const std::size_t size = lane_size(literals_.size());
    std::uint64_t before = first_lane_guess(size);
    for (unsigned lane = 0; size != 0 && lane + 1 < lane_count; ++lane) {
        const std::uint64_t bits = coded_size(table, std::string_view(literals_).substr(lane * size, size));
        put_golomb(out, lane_order(size), zigzag(static_cast<std::int64_t>(bits - before)));
        before = bits;
    }
    out.put_aligned(copies_);
    for (const char c : literals_) {
        const Code code = codes[table][static_cast<std::uint8_t>(c)];
        out.put(code.bits, code.size);
    }
}

void QuickTextEncoder::encode(std::string_view text, BitWriter& out) {
    choose_steps(text);
    gather(text);
    put_golomb(out, 8, text.size());
    put_golomb(out, 3, copies_.size());
    put_below(out, text.size() + 1, literals_.size());
    write_literals(out);
    out.append(fields_);
}

}  // namespace bimxml
