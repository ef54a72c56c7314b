#include "bim/iso/updater.hpp"

#include <array>
#include <utility>

#include "bim/iso/payload_reader.hpp"

namespace bimxml::iso {
namespace {

using Kind = xsd::Branch::Kind;

std::string name_of(Verb verb) {
    constexpr std::array<const char*, 4> names{"add", "replace", "delete", "reset"};
    return names.at(static_cast<std::size_t>(verb) - 1);
}

Verb read_verb(BitReader& in) {
    const std::uint64_t code = in.get(4);
    if (code < 1 || code > 4) fail_stream(concat("the command ", code, " is invalid"));
    return static_cast<Verb>(code);
}

}  // namespace

Updater::Updater(Reading& reading, ByteView initial_description)
    : reading_(reading), description_(reading.description), initial_(reading.tables, reading.limits), path_(reading) {
    if (initial_description.empty()) return;
    apply(initial_description, nullptr);
    initial_.replace_with(description_);
}

void Updater::reset() {
    description_.replace_with(initial_);
    path_.restart();
}

bool Updater::starts_afresh(ByteView unit) {
    const std::optional<ByteView> first = UpdateUnits(unit, reading_.limits).next();
    if (!first) return false;
    BitReader in(*first);
    const Verb verb = read_verb(in);
    if (verb == Verb::reset) return true;
    xsd::CodeBook* const codes = verb == Verb::remove ? nullptr : reading_.read_schema_id(in);
    if (codes == nullptr) return false;
    const unsigned width = choice_width(codes->roots().size() + 1);
    if (in.get(3) != 1 || in.get(width) != all_ones(width) || codes->roots().empty()) return false;
    description_.clear();
    description_.start_unit();
    Item placeholder;
    placeholder.element = codes->roots().front();
    placeholder.type = reading_.tables.elements[placeholder.element].type;
    placeholder.deferred = true;
    description_.add(placeholder);
    return true;
}

void Updater::apply(ByteView unit, UnitDetails* details) {
    description_.start_unit();
    const std::uint64_t values_before = reading_.values.bits_read();
    Sizes sizes;
    UpdateUnits units(unit, reading_.limits);
    while (const std::optional<ByteView> bytes = units.next()) apply_update(*bytes, details, sizes);
    if (details == nullptr) return;
    const std::uint64_t values = (reading_.values.bits_read() - values_before) / 8;
    const std::uint64_t payloads = sizes.payloads / 8;
    const std::uint64_t paths = sizes.paths / 8;
    details->parts = {{"framing", unit.size() - paths - payloads},
                      {"paths", paths},
                      {"structure", payloads - values},
                      {"values", values}};
}

void Updater::apply_update(ByteView bytes, UnitDetails* details, Sizes& sizes) {
    const auto record = [&](std::string name, std::string path, std::uint64_t size) {
        if (details != nullptr) details->commands.push_back({std::move(name), std::move(path), size});
    };
    BitReader in(bytes);
    const Verb verb = read_verb(in);
    if (verb == Verb::reset) {
        reset();
        return record(name_of(verb), "/", bytes.size());
    }
    if (!path_.read(in)) return record("skipped", "", bytes.size());
    const std::uint64_t path_end = in.position();
    std::uint64_t counted = 0;
    do {
        std::string path = details != nullptr ? path_text() : "";
        reading_.values.start_payload();
        execute(verb, in);
        const std::uint64_t used = (in.position() + 7) / 8;
        record(name_of(verb), std::move(path), used - std::exchange(counted, used));
    } while (path_.advance());
    if (in.overrun() || in.remaining() >= 8) fail_stream("an update unit is not as long as its content");
    sizes.paths += path_end;
    sizes.payloads += in.position() - path_end;
}

Item Updater::item_at(ItemId parent, std::size_t depth) const {
    const PathStep& step = path_.steps()[depth];
    const xsd::Branch* const branch = path_.branch(depth);
    Item item;
    item.element = step.element;
    item.type = step.type;
    item.place = branch == nullptr ? none : branch->place;
    item.parent = parent;
    item.position = step.position;
    return item;
}

// Adding a node also makes those on the way to it.
ItemId Updater::find_context(Verb verb) {
    ItemId context = none;
    for (std::size_t depth = 0; depth + 1 < path_.steps().size(); ++depth) {
        const Item wanted = item_at(context, depth);
        ItemId found = description_.find(wanted);
        if (found == none || description_[found].deferred) {
            if (verb != Verb::add) check_presence(verb, false);
            if (found != none) description_.remove(found);
            found = description_.add(wanted);
        }
        const Item& item = description_[found];
        if (item.element != wanted.element || item.type != wanted.type || item.place != wanted.place) {
            fail_stream(
                concat("the path ", path_text(), " leads through another element or type than the document has"));
        }
        if (context != none) description_.edit(context).nil = false;
        context = found;
    }
    return context;
}

void Updater::check_presence(Verb verb, bool present) const {
    if (present != (verb == Verb::add)) return;
    fail(ErrorCode::corrupt, "cannot ", name_of(verb), " ", path_text(), ": it ",
         present ? "exists already" : "does not exist", "; a unit may be missing or repeated");
}

void Updater::execute(Verb verb, BitReader& in) {
    const ItemId context = find_context(verb);
    const xsd::Branch* const branch = path_.branch(path_.steps().size() - 1);
    if (branch == nullptr || branch->kind == Kind::element) return change_item(verb, context, in);
    const xsd::Type& type = reading_.tables.types[description_[context].type];
    if (branch->kind == Kind::value) {
        check_presence(verb, description_[context].has_value);
        description_.edit(context).nil = false;
        description_.remove_value(context);
        if (verb != Verb::remove) description_.set_value(context, reading_.values.read(type.value, in));
        return;
    }
    const Index index = type.attributes.first + branch->place;
    const xsd::AttributeUse& use = reading_.tables.attribute_uses[index];
    check_presence(verb, description_.attribute(context, use.name) != nullptr);
    if (verb != Verb::add) description_.remove_attribute(context, use.name);
    if (verb != Verb::remove) description_.add_attribute(context, {index, false, reading_.values.read(use.value, in)});
}

void Updater::change_item(Verb verb, ItemId parent, BitReader& in) {
    const std::size_t depth = path_.steps().size();
    const Item item = item_at(parent, depth - 1);
    const ItemId found = description_.find(item);
    // A deferred node can be taken as there or as not there yet.
    if (found == none || !description_[found].deferred) check_presence(verb, found != none);
    if (found != none) description_.remove(found);
    if (verb == Verb::remove) return;
    if (parent != none) description_.edit(parent).nil = false;
    if (item.is_text()) return description_.set_value(description_.add(item), reading_.values.read(reading_.text, in));
    read_element(in, item, static_cast<std::uint32_t>(depth), path_.codes(), reading_);
}

// Positions are those of the stream, counted from 1: [n] among the namesakes, or [#n] among all children.
std::string Updater::path_text() const {
    const SchemaTables& tables = reading_.tables;
    const std::vector<PathStep>& steps = path_.steps();
    std::string text = concat("/", tables.local(tables.elements[steps[0].element].name));
    for (std::size_t depth = 1; depth < steps.size(); ++depth) {
        const xsd::Type& parent = tables.types[steps[depth - 1].type];
        const xsd::Branch* const branch = path_.branch(depth);
        if (steps[depth].element != none) {
            text += concat("/", tables.local(tables.elements[steps[depth].element].name));
        } else if (branch != nullptr && branch->kind == Kind::attribute) {
            text += concat("/@", tables.local(tables.attribute_uses[parent.attributes.first + branch->place].name));
        } else {
            text += "/text()";
        }
        if (!PositionCode(parent, branch).present) continue;
        text += concat((parent.flags & xsd::flag::global_positions) != 0 ? "[#" : "[", steps[depth].position + 1, "]");
    }
    return text;
}

}  // namespace bimxml::iso
