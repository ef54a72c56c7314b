#include "bim/iso/differ.hpp"

#include "bim/iso/payload_writer.hpp"

namespace bimxml::iso {
namespace {

constexpr std::uint64_t command_bits = 32;  // length, command and a short path
constexpr std::uint64_t impossible = std::uint64_t{1} << 60;

bool is_same_kind(const Item& a, const Item& b) {
    return a.place == b.place && a.element == b.element && a.type == b.type && a.nil == b.nil;
}

class Differ {
public:
    Differ(const Description& before, const Description& after, Coding& coding)
        : before_(before), after_(after), coding_(coding), sizes_(measure(after, coding)) {}

    std::vector<Command> run() {
        pairs_.emplace_back();
        compare(0, before_.root(), after_.root());
        for (std::size_t pair = 1; pair < pairs_.size(); ++pair) {
            compare_values(pair);
            compare_children(pair);
        }
        for (std::size_t pair = pairs_.size() - 1; pair != 0; --pair) decide(pair);
        std::vector<Command> commands;
        for (std::vector<std::size_t> pending{0}; !pending.empty();) {
            const Pair& pair = pairs_[pending.back()];
            pending.pop_back();
            commands.insert(commands.end(), pair.commands.begin(), pair.commands.end());
            pending.insert(pending.end(), pair.changed.begin(), pair.changed.end());
        }
        return commands;
    }

private:
    // One element in both descriptions. The first pair stands for the document.
    struct Pair {
        ItemId before = none;
        ItemId after = none;
        std::size_t parent = 0;
        std::uint64_t cost = 0;
        std::vector<Command> commands;
        std::vector<std::size_t> changed;  // pairs of children, the last first
    };

    std::uint64_t cost_of(const Command& command) {
        const Item& item = (*command.description)[command.item];
        const bool sends = command.verb != Verb::remove;
        if (command.operand == Operand::item) {
            if (!item.reachable || (sends && item.nil)) return impossible;
            return command_bits + (!sends ? 0 : item.is_text() ? 8 * item.value.size() : 8 + sizes_[command.item]);
        }
        if (operand_branch(command, coding_) == none) return impossible;
        Draft value;
        if (sends) write_operand(command, coding_, value);
        return command_bits + value.estimate();
    }

    void add(std::size_t pair, const Command& command) {
        pairs_[pair].cost = std::min(pairs_[pair].cost + cost_of(command), impossible);
        pairs_[pair].commands.push_back(command);
    }

    // Either may be none.
    void compare(std::size_t parent, ItemId old_id, ItemId new_id) {
        const bool both = old_id != none && new_id != none;
        if (both && is_same_kind(before_[old_id], after_[new_id])) {
            if (!after_[new_id].is_text()) {
                pairs_.push_back({old_id, new_id, parent, 0, {}, {}});
            } else if (before_[old_id].value != after_[new_id].value) {
                add(parent, {Verb::replace, &after_, new_id});
            }
            return;
        }
        if (old_id != none) add(parent, {Verb::remove, &before_, old_id});
        if (new_id != none) add(parent, {Verb::add, &after_, new_id});
    }

    void compare_values(std::size_t pair) {
        const ItemId old_id = pairs_[pair].before;
        const ItemId new_id = pairs_[pair].after;
        const auto name_of = [&](const Property& attribute) {
            return coding_.tables.attribute_uses[attribute.use].name;
        };
        const auto use_of = [](const Property& attribute) { return attribute.wild ? none : attribute.use; };
        for (const Property& old : before_[old_id].attributes) {
            if (after_.attribute(new_id, name_of(old)) == nullptr) {
                add(pair, {Verb::remove, &after_, new_id, Operand::attribute, use_of(old)});
            }
        }
        for (const Property& now : after_[new_id].attributes) {
            const Property* const old = before_.attribute(old_id, name_of(now));
            if (old != nullptr && old->value == now.value) continue;
            add(pair, {old == nullptr ? Verb::add : Verb::replace, &after_, new_id, Operand::attribute, use_of(now)});
        }
        const Item& old = before_[old_id];
        const Item& now = after_[new_id];
        if (old.has_value == now.has_value && old.value == now.value) return;
        const Verb verb = !now.has_value ? Verb::remove : old.has_value ? Verb::replace : Verb::add;
        add(pair, {verb, &after_, new_id, Operand::value});
    }

    void compare_children(std::size_t pair) {
        const ItemId parent = pairs_[pair].after;
        std::span<const ItemId> olds = before_[pairs_[pair].before].children;
        std::span<const ItemId> news = after_[parent].children;
        while (!olds.empty() || !news.empty()) {
            const bool both = !olds.empty() && !news.empty();
            const bool take_old = both ? !after_.precedes(parent, after_[news[0]], before_[olds[0]]) : !olds.empty();
            const bool take_new = both ? !after_.precedes(parent, before_[olds[0]], after_[news[0]]) : !news.empty();
            compare(pair, take_old ? olds[0] : none, take_new ? news[0] : none);
            olds = olds.subspan(take_old ? 1 : 0);
            news = news.subspan(take_new ? 1 : 0);
        }
    }

    // Its children have been decided.
    void decide(std::size_t index) {
        Pair& pair = pairs_[index];
        if (pair.cost == 0) return;
        const Command replacement{Verb::replace, &after_, pair.after};
        // Replacing what holds fragments would send them all again.
        const bool holds_fragments = holds_fragment_[pair.after] && pair.cost < impossible;
        if (const std::uint64_t cost = cost_of(replacement); cost < pair.cost && !holds_fragments) {
            pair.cost = cost;
            pair.commands = {replacement};
            pair.changed.clear();
        }
        Pair& parent = pairs_[pair.parent];
        parent.cost = std::min(parent.cost + pair.cost, impossible);
        parent.changed.push_back(index);
    }

    std::vector<bool> find_holders() const {
        std::vector<bool> holders(after_.id_count());
        for (ItemId id = 0; id < after_.id_count(); ++id) {
            if (!after_[id].fragment) continue;
            for (ItemId at = after_[id].parent; at != none && !holders[at]; at = after_[at].parent) holders[at] = true;
        }
        return holders;
    }

    const Description& before_;
    const Description& after_;
    Coding& coding_;
    std::vector<std::uint64_t> sizes_;
    std::vector<bool> holds_fragment_ = find_holders();
    std::vector<Pair> pairs_;
};

}  // namespace

std::vector<Command> difference(const Description& before, const Description& after, Coding& coding) {
    return Differ(before, after, coding).run();
}

}  // namespace bimxml::iso
