// The fragment update units of an access unit. docs/format/bim.md has the layout.
#pragma once

#include "bim/address.hpp"

namespace bimxml::bim {

enum class Command : std::uint8_t { note, add, replace, remove, reset, patch, add_fragment, patch_fragment };
inline constexpr unsigned command_width = 3;

// A key unit that starts with this byte holds update units. Any other is the payload of a whole document.
inline constexpr std::uint8_t update_list_mark = 0;

inline bool is_whole_document(ByteView key_payload) {
    return key_payload.empty() || key_payload[0] != update_list_mark;
}

// The name_hash() of local names that no element inside a fragment has. It lets a filter rule fragments out unread.
using SealedNames = std::vector<std::uint32_t>;

// Joins update units into an access unit.
class UpdateList {
public:
    explicit UpdateList(const SchemaTables& schema) : addresses_(schema) {}

    void begin(bool key);
    // Starts a unit. Its payload, if it has one, is to be appended to what this returns.
    Bytes& add(Command command, const Address& address);
    Bytes& add_reset();
    void add_note(const SealedNames& names);
    Bytes finish();

private:
    Bytes& start();
    void close(bool last);

    AddressCoder addresses_;
    BitWriter head_;
    Bytes unit_;
    Bytes out_;
};

}  // namespace bimxml::bim
