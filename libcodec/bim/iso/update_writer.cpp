#include "bim/iso/update_writer.hpp"

#include "bim/iso/framing.hpp"
#include "bim/iso/payload_writer.hpp"

namespace bimxml::iso {
namespace {

using Steps = std::vector<PathStep>;

// Writes one path: the context steps, the terminator, the operand, then the positions.
class PathWriter {
public:
    PathWriter(const Steps& path, Coding& coding) : path_(path), coding_(coding) {}

    // `from` is the context that the path starts at, and has the same root unless it is empty.
    BitWriter write(const Steps& from, std::size_t payloads) {
        const std::size_t operand = path_.size() - 1;
        std::size_t depth = 0;
        while (depth < from.size() && depth < operand && from[depth] == path_[depth]) ++depth;
        out_.put((from.empty() ? 1U : 2U) + (payloads > 1 ? 2U : 0U), 3);
        for (std::size_t up = from.size(); up > depth; --up)
            out_.put(0, context_width(coding_.codes.paths(from[up - 1].type)));
        if (depth == 0) {
            write_root();
            ++depth;
        }
        for (; depth < path_.size(); ++depth) write_step(depth, depth == operand);
        out_.append(positions_);
        if (payloads > 1) {
            const unsigned width = choice_width(position_count_ + 2);
            while (--payloads != 0) out_.put(position_count_, width);
            out_.put(all_ones(width), width);
        }
        return std::move(out_);
    }

private:
    void write_root() {
        const auto roots = coding_.codes.roots();
        const unsigned width = choice_width(roots.size() + 1);
        if (path_.size() == 1) out_.put(all_ones(width), width);
        out_.put(xsd::code_of(roots, path_[0].element), path_.size() == 1 ? choice_width(roots.size()) : width);
        write_cast(path_[0]);
    }

    void write_cast(const PathStep& step) {
        const auto derived = coding_.codes.derived_types(coding_.tables.elements[step.element].type);
        put_option(out_, xsd::code_of(derived, step.type), derived.size());
    }

    void write_step(std::size_t depth, bool is_operand) {
        const PathStep& step = path_[depth];
        const xsd::Type& parent = coding_.tables.types[path_[depth - 1].type];
        const xsd::PathTable& table = coding_.codes.paths(path_[depth - 1].type);
        const xsd::Branch* const branch = step.branch == none ? nullptr : &table.operands[step.branch];
        if (is_operand) {
            out_.put(all_ones(context_width(table)), context_width(table));
            put_choice(out_, branch == nullptr ? 1 : first_operand_code(parent) + step.branch,
                       first_operand_code(parent) + table.operands.size());
        } else {
            out_.put(table.operands[step.branch].context + 1, context_width(table));
        }
        if (branch != nullptr && step.element != none) {
            const Index head = coding_.tables.transitions[parent.children.first + branch->place].element;
            const auto substitutes = coding_.codes.substitutes(head);
            put_option(out_, xsd::code_of(substitutes, step.element), substitutes.size());
            write_cast(step);
        }
        const PositionCode code(parent, branch);
        if (!code.present) return;
        code.fixed_width ? put_choice(positions_, step.position, code.count) : put_v5(positions_, step.position);
        ++position_count_;
    }

    const Steps& path_;
    Coding& coding_;
    BitWriter out_;
    BitWriter positions_;
    std::uint64_t position_count_ = 0;
};

class UpdateWriter {
public:
    UpdateWriter(bool casts, Coding& coding) : casts_(casts), coding_(coding) {}

    Bytes write(const std::vector<Command>& commands) {
        pending_.assign(commands.rbegin(), commands.rend());
        while (!pending_.empty()) {
            std::vector<Command> run;
            do {
                run.push_back(pending_.back());
                pending_.pop_back();
            } while (!pending_.empty() && continues(run.back(), pending_.back()));
            write_unit(run);
        }
        return write_access_unit(units_);
    }

private:
    static bool is_fragment(const Command& command) {
        return command.operand == Operand::item && (*command.description)[command.item].fragment;
    }

    static bool continues(const Command& last, const Command& next) {
        if (last.verb == Verb::reset || last.verb != next.verb || last.description != next.description ||
            last.operand != Operand::item || next.operand != Operand::item || is_fragment(last) || is_fragment(next)) {
            return false;
        }
        const Item& a = (*last.description)[last.item];
        const Item& b = (*next.description)[next.item];
        return a.parent == b.parent && a.place == b.place && a.element == b.element && a.type == b.type &&
               a.position + 1 == b.position;
    }

    Steps path_of(const Command& command) {
        const Description& description = *command.description;
        Steps path;
        if (command.operand != Operand::item) path.push_back({operand_branch(command, coding_)});
        for (ItemId id = command.item; id != none; id = description[id].parent) {
            const Item& item = description[id];
            PathStep step{none, item.element, item.type, item.position};
            if (item.parent != none && !item.is_text()) {
                step.branch =
                    coding_.codes.paths(description[item.parent].type).find(xsd::Branch::Kind::element, item.place);
            }
            path.push_back(step);
        }
        std::reverse(path.begin(), path.end());
        return path;
    }

    void write_path(const std::vector<Command>& run, BitWriter& out) {
        Steps path = path_of(run.front());
        BitWriter bits = PathWriter(path, coding_).write({}, run.size());
        if (!context_.empty() && path.size() > 1 && context_[0] == path[0] && !is_fragment(run.front())) {
            BitWriter relative = PathWriter(path, coding_).write(context_, run.size());
            if (relative.bit_count() < bits.bit_count()) bits = std::move(relative);
        }
        out.append(bits);
        path.pop_back();
        context_ = std::move(path);
    }

    void write_unit(const std::vector<Command>& run) {
        BitWriter out;
        const Verb verb = run.front().verb;
        out.put(static_cast<unsigned>(verb), 4);
        if (verb != Verb::reset) write_path(run, out);
        std::vector<Command> sequels;
        for (const Command& command :
             std::span(run).first(verb == Verb::add || verb == Verb::replace ? run.size() : 0)) {
            ElementPayload payload;
            if (command.operand == Operand::item && !(*command.description)[command.item].is_text()) {
                payload = write_element(*command.description, command.item, casts_, coding_);
            } else {
                write_operand(command, coding_, payload.draft);
            }
            payload.draft.write_to(out);
            sequels.insert(sequels.end(), payload.sequels.begin(), payload.sequels.end());
        }
        pending_.insert(pending_.end(), sequels.rbegin(), sequels.rend());
        units_.push_back(out.finish());
    }

    bool casts_;
    Coding& coding_;
    std::vector<Command> pending_;  // the next one last
    std::vector<Bytes> units_;
    Steps context_;
};

}  // namespace

Bytes write_commands(const std::vector<Command>& commands, bool casts, Coding& coding) {
    return UpdateWriter(casts, coding).write(commands);
}

}  // namespace bimxml::iso
