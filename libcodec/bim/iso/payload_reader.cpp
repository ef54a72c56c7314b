#include "bim/iso/payload_reader.hpp"

#include "bim/iso/model_cursor.hpp"

namespace bimxml::iso {
namespace {

using xsd::CodeBook;
using xsd::Content;
namespace flag = xsd::flag;

constexpr std::uint64_t no_end = ~std::uint64_t{0};

class PayloadReader {
public:
    PayloadReader(BitReader& in, Reading& reading)
        : in_(in),
          reading_(reading),
          tables_(reading.tables),
          description_(reading.description),
          cursor_(in, reading) {}

    void read(const Item& top, std::uint32_t depth, CodeBook& codes) {
        depth_ = depth;
        lengths_ = static_cast<Lengths>(in_.get(2));
        if (lengths_ > Lengths::always) fail_stream("the length mode is invalid");
        deferring_ = get_flag(in_);
        casts_ = get_flag(in_);
        in_.skip(4);
        Open outer;
        outer.codes = &codes;
        begin(top, outer, true);
        while (!open_.empty()) {
            if (const std::optional<ModelCursor::Child> child = cursor_.next(open_.back().floor)) {
                read_child(*child);
            } else {
                end_part();
            }
        }
    }

private:
    enum class Lengths : std::uint8_t { never, optional, always };

    struct Open {
        ItemId id = none;
        CodeBook* codes = nullptr;
        bool frozen = false;   // the elements within have no schema mode
        bool several = false;  // it comes in parts, one for each schema that adds to its type
        std::uint64_t end = no_end;
        std::uint64_t wildcard_end = no_end;
        std::size_t floor = 0;
        std::uint64_t next_position = 0;
    };

    std::uint64_t read_end() {
        const std::uint64_t length = get_v5(in_);
        if (length > in_.remaining()) fail_stream("a length runs past the end");
        return in_.position() + length;
    }

    void skip_to(std::uint64_t end) {
        if (in_.position() > end) fail_stream("content runs past its length");
        in_.skip(end - in_.position());
    }

    void check_end(std::uint64_t end) const {
        if (end != no_end && end != in_.position()) fail_stream("content is not as long as its length says");
    }

    void finish(const Open& open) const {
        check_end(open.end);
        check_end(open.wildcard_end);
    }

    Index read_global(std::span<const Index> list) {
        const std::uint64_t code = get_v5(in_);
        if (code >= list.size()) fail_stream("the number of a global declaration is too high");
        return list[static_cast<std::size_t>(code)];
    }

    void read_type_code(Item& item, const CodeBook& codes) {
        const xsd::Element& element = tables_.elements[item.element];
        const auto derived = casts_ ? codes.derived_types(element.type) : std::span<const Index>();
        const Index nil_code = deferring_ ? 1 : 0;
        const Index first_cast = nil_code + ((element.flags & flag::nillable) != 0 ? 1 : 0);
        const Index code = get_option(in_, first_cast + derived.size());
        item.deferred = code < nil_code;
        item.nil = !item.deferred && code < first_cast;
        item.type = code == none || code < first_cast ? element.type : derived[code - first_cast];
    }

    void read_single_head(Item& item, Open& open, bool top) {
        if (lengths_ == Lengths::always || (lengths_ == Lengths::optional && get_flag(in_))) open.end = read_end();
        if (top) return;
        const auto substitutes = open.codes->substitutes(item.element);
        if (const Index code = get_option(in_, substitutes.size()); code != none) item.element = substitutes[code];
        read_type_code(item, *open.codes);
    }

    // An element whose name or first part is from an unknown schema is left deferred.
    void read_several_head(Item& item, Open& open) {
        open.end = read_end();
        if (get_flag(in_)) {
            open.codes = reading_.read_schema_id(in_);
            if (open.codes != nullptr) item.element = read_global(open.codes->roots());
        }
        if (open.codes != nullptr) open.codes = reading_.read_schema_id(in_);
        if (open.codes != nullptr) return read_type_code(item, *open.codes);
        item.deferred = true;
        item.type = tables_.elements[item.element].type;
        skip_to(open.end);
    }

    // `open` brings what the element inherits.
    void begin(Item item, Open open, bool top) {
        if (depth_ + open_.size() > reading_.limits.max_depth) fail_depth(reading_.limits);
        if (reading_.has_several_schemas() && !open.frozen) {
            open.several = get_flag(in_);
            open.frozen = open.several && get_flag(in_);
            if (open.frozen) open.several = get_flag(in_);
        }
        open.several ? read_several_head(item, open) : read_single_head(item, open, top);
        open.id = description_.add(item);
        if (item.deferred || item.nil) return finish(open);
        open.floor = cursor_.height();
        open_.push_back(open);
        begin_part({});
    }

    void add_attribute(Index use, bool wild, std::string value) {
        const ItemId id = open_.back().id;
        const Index name = tables_.attribute_uses[use].name;
        if (wild && (description_.attribute(id, name) != nullptr || tables_.names[name].space == xsd::xsi_space)) {
            fail_stream("an attribute comes twice");
        }
        description_.add_attribute(id, {use, wild, std::move(value)});
    }

    // Reads what the type of the open element has beyond `earlier`, up to its children.
    void begin_part(const xsd::Type& earlier) {
        const ItemId id = open_.back().id;
        const xsd::Type& type = tables_.types[description_[id].type];
        const auto inherited = slice(tables_.attribute_uses, earlier.attributes);
        for (Index index = type.attributes.first; index - type.attributes.first < type.attributes.count; ++index) {
            const xsd::AttributeUse& use = tables_.attribute_uses[index];
            const auto is_namesake = [&use](const xsd::AttributeUse& other) { return other.name == use.name; };
            const bool fixed = (use.flags & flag::fixed) != 0;
            if (std::any_of(inherited.begin(), inherited.end(), is_namesake)) continue;
            if (use.required == 0 && (fixed || !get_flag(in_))) continue;
            if (earlier.name != none && description_.attribute(id, use.name) != nullptr)
                fail_stream("an attribute comes twice");
            add_attribute(
                index, false,
                fixed ? reading_.values.literal(use.value, use.preset) : reading_.values.read(use.value, in_));
        }
        if (type.attribute_wildcard != none && earlier.attribute_wildcard == none) read_wild_attributes();
        if (type.value != none && earlier.value == none)
            description_.set_value(id, reading_.values.read(type.value, in_));
        cursor_.start(type, earlier.children.count);
    }

    void read_wild_attributes() {
        while (get_flag(in_)) {
            const CodeBook* const codes = reading_.read_schema_id(in_);
            const std::uint64_t end = read_end();
            for (bool more = codes != nullptr; more; more = get_flag(in_)) {
                const Index use = read_global(codes->attributes());
                add_attribute(use, true, reading_.values.read(tables_.attribute_uses[use].value, in_));
            }
            codes == nullptr ? skip_to(end) : check_end(end);
        }
    }

    void read_text() {
        Open& open = open_.back();
        if (tables_.types[description_[open.id].type].content != Content::mixed || !get_flag(in_)) return;
        Item text;
        text.parent = open.id;
        text.position = open.next_position++;
        description_.set_value(description_.add(text), reading_.values.read(reading_.text, in_));
    }

    void read_child(const ModelCursor::Child& child) {
        read_text();
        Open& parent = open_.back();
        const xsd::Type& type = tables_.types[description_[parent.id].type];
        const std::uint64_t counted = parent.next_position++;
        Item item;
        item.parent = parent.id;
        item.place = child.transition - type.children.first;
        item.position = (type.flags & flag::global_positions) != 0 ? counted : child.occurrence;
        item.element = tables_.transitions[child.transition].element;
        Open open;
        open.codes = parent.codes;
        open.frozen = parent.frozen;
        open.several = parent.frozen && parent.several;
        if (item.element == none) {
            open.codes = reading_.read_schema_id(in_);
            open.wildcard_end = read_end();
            if (open.codes == nullptr) return skip_to(open.wildcard_end);
            item.element = read_global(open.codes->roots());
        }
        begin(item, open, false);
    }

    // Gives the open element a type that extends the one it has. False if the rest is from an unknown schema.
    bool begin_next_part() {
        Open& open = open_.back();
        open.codes = reading_.read_schema_id(in_);
        if (open.codes == nullptr) return false;
        Item& item = description_.edit(open.id);
        const xsd::Type& earlier = tables_.types[item.type];
        const auto derived = open.codes->derived_types(item.type);
        item.type = derived[get_choice(in_, derived.size())];
        if ((tables_.types[item.type].flags & flag::global_positions) != 0) {
            for (std::size_t i = 0; (earlier.flags & flag::global_positions) == 0 && i < item.children.size(); ++i) {
                description_.edit(item.children[i]).position = i;
            }
        }
        begin_part(earlier);
        return true;
    }

    void end_part() {
        read_text();
        const Open& open = open_.back();
        if (open.several && in_.position() < open.end) {
            if (begin_next_part()) return;
            skip_to(open.end);
        }
        finish(open);
        open_.pop_back();
    }

    BitReader& in_;
    Reading& reading_;
    const SchemaTables& tables_;
    Description& description_;
    ModelCursor cursor_;
    std::vector<Open> open_;
    std::uint64_t depth_ = 0;
    Lengths lengths_ = Lengths::never;
    bool deferring_ = false;
    bool casts_ = false;
};

}  // namespace

void read_element(BitReader& in, const Item& top, std::uint32_t depth, xsd::CodeBook& codes, Reading& reading) {
    PayloadReader(in, reading).read(top, depth, codes);
}

}  // namespace bimxml::iso
