// Finding entries of a table by content.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

namespace bimxml {

// For tables in memory only: the result differs between systems.
inline std::uint64_t hash_text(std::string_view text) { return std::hash<std::string_view>{}(text); }

inline std::uint64_t hash_mix(std::uint64_t hash, std::uint64_t more) {
    hash = (hash ^ (hash >> 29) ^ more) * 0x9E3779B97F4A7C15ULL + 1;
    return hash ^ (hash >> 32);
}

// Maps hashes to the numbers of entries that the caller stores.
class HashIndex {
public:
    static constexpr std::uint32_t missing = 0xFFFFFFFF;

    // The entry with this hash for which `same(entry)` holds, or `missing`.
    template <class Same>
    std::uint32_t find(std::uint64_t hash, const Same& same) const {
        const auto tag = static_cast<std::uint32_t>(hash);
        for (std::size_t at = tag & mask(); cells_[at].entry != missing; at = (at + 1) & mask()) {
            if (cells_[at].tag == tag && same(cells_[at].entry)) return cells_[at].entry;
        }
        return missing;
    }

    void add(std::uint64_t hash, std::uint32_t entry) {
        if (++count_ * 2 > cells_.size()) {
            std::vector<Cell> old(cells_.size() * 4);
            old.swap(cells_);
            for (const Cell& cell : old) {
                if (cell.entry != missing) put(cell);
            }
        }
        put({static_cast<std::uint32_t>(hash), entry});
    }

    // Takes time in proportion to what was added.
    void clear() {
        if (count_ != 0) cells_.assign(count_ * 16 < cells_.size() ? least_size : cells_.size(), Cell{});
        count_ = 0;
    }

private:
    static constexpr std::size_t least_size = 128;

    struct Cell {
        std::uint32_t tag = 0;
        std::uint32_t entry = missing;
    };

    std::size_t mask() const { return cells_.size() - 1; }

    void put(const Cell& cell) {
        std::size_t at = cell.tag & mask();
        while (cells_[at].entry != missing) at = (at + 1) & mask();
        cells_[at] = cell;
    }

    std::vector<Cell> cells_ = std::vector<Cell>(least_size);
    std::size_t count_ = 0;
};

}  // namespace bimxml
