#include "bim/update_unit.hpp"

namespace bimxml::bim {

void UpdateList::begin(bool key) {
    addresses_.reset();
    unit_.clear();
    out_.assign(key ? 1 : 0, update_list_mark);
}

// The last unit's length is 0, which means all the rest.
void UpdateList::close(bool last) {
    if (unit_.empty()) return;
    put_varint(out_, last ? 0 : unit_.size());
    put_bytes(out_, unit_);
    unit_.clear();
}

Bytes& UpdateList::start() {
    close(false);
    put_bytes(unit_, head_.finish());
    head_.clear();
    return unit_;
}

Bytes& UpdateList::add(Command command, const Address& address) {
    head_.put(static_cast<unsigned>(command), command_width);
    addresses_.write(head_, address, command == Command::add_fragment);
    return start();
}

Bytes& UpdateList::add_reset() {
    head_.put(static_cast<unsigned>(Command::reset), command_width);
    addresses_.reset();
    return start();
}

void UpdateList::add_note(const SealedNames& names) {
    head_.put(static_cast<unsigned>(Command::note), command_width);
    Bytes& payload = start();
    for (const std::uint32_t name : names) put_fixed(payload, name, 4);
}

Bytes UpdateList::finish() {
    close(true);
    return std::move(out_);
}

}  // namespace bimxml::bim
