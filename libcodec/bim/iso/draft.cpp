#include "bim/iso/draft.hpp"

#include "bim/iso/zlib_strings.hpp"

namespace bimxml::iso {

void Draft::pack(std::string_view text) {
    strings_.append(text).push_back('\0');
    marks_.push_back({Mark::Kind::chunk, bits_.bit_count(), strings_.size()});
}

void Draft::append(const Draft& other) {
    for (const Mark& mark : other.marks_) {
        marks_.push_back({mark.kind, mark.at + bits_.bit_count(), mark.value + strings_.size()});
    }
    strings_ += other.strings_;
    bits_.append(other.bits_);
}

// What goes in at each mark. A chunk stands where the first string that needs it would be.
std::vector<BitWriter> Draft::resolve() {
    std::vector<BitWriter> inserts(marks_.size());
    std::vector<std::pair<std::size_t, std::uint64_t>> open;  // a mark, and how much was put in before it
    std::uint64_t inserted = 0;
    std::size_t packed = 0;
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        std::size_t filled = i;
        if (marks_[i].kind == Mark::Kind::open) {
            open.emplace_back(i, inserted);
        } else if (marks_[i].kind == Mark::Kind::close) {
            filled = open.back().first;
            put_v5(inserts[filled], marks_[i].at - marks_[filled].at + inserted - open.back().second);
            open.pop_back();
        } else {
            for (; packed < marks_[i].value; packed += zlib_buffer_size) {
                put_zlib_chunk(inserts[i], std::string_view(strings_).substr(packed, zlib_buffer_size));
            }
        }
        inserted += inserts[filled].bit_count();
    }
    return inserts;
}

void Draft::write_to(BitWriter& out) {
    const std::vector<BitWriter> inserts = resolve();
    const std::uint64_t end = bits_.bit_count();
    BitReader in(bits_.finish());
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        copy_bits(in, marks_[i].at - in.position(), out);
        out.append(inserts[i]);
    }
    copy_bits(in, end - in.position(), out);
}

}  // namespace bimxml::iso
