#include "xeus/payload/tag_reader.hpp"

#include <utility>

#include "xml/characters.hpp"

namespace bimxml::xeus {

void TagReader::start(const Rules& rules) {
    rules_ = &rules;
    names_.clear();
    last_names_.assign(rules.names.size(), nullptr);
    seen_.clear();
    declared_by_.clear();
}

Tag TagReader::read(const ElementRule* parent, Arena& arena) {
    Tag tag;
    ++tag_number_;
    read_bindings(tag);
    tag.rule = read_rule(parent);
    tag.name = &read_name(tag.rule == nullptr ? none : tag.rule->name, false);
    grow(tag, tag.name->prefix.size() + tag.name->local.size() + 3);
    Index& field = seen_[tag.name->id].text_field;
    if (field == none) field = fields_.number(tag.name->local, "");
    tag.content = {content_rule(*rules_, tag.rule), field};
    attributes_.clear();
    if (in_.is_plain()) {
        read_attribute_flags(tag);
    } else {
        read_attribute_list(tag);
    }
    tag.declared = kept(declared_, arena);
    tag.bindings = kept(bindings_, arena);
    tag.attributes = kept(attributes_, arena);
    return tag;
}

void TagReader::grow(Tag& tag, std::size_t size) {
    in_.check();
    budget_.spend(size);
    tag.size += size;
}

std::string_view TagReader::read_word() {
    const std::string_view word = in_.get_markup();
    if (!word.empty() && !is_ncname(word)) fail_corrupt("a name is no XML name");
    return word;
}

void TagReader::read_bindings(Tag& tag) {
    declared_.clear();
    bindings_.clear();
    for (std::uint64_t left = in_.get_integer(count_table); left > 0; --left) {
        const std::uint64_t number = in_.get_integer(namespace_table);
        if (number > rules_->spaces.size()) fail_corrupt("a namespace is not in the sheet");
        Binding binding;
        if (number == 0) {
            binding.prefix = read_word();
            binding.uri = in_.get_markup();
        } else {
            const Space& space = rules_->spaces[static_cast<std::size_t>(number - 1)];
            binding.uri = space.uris[static_cast<std::size_t>(get_below(in_.bits(), space.uris.size()))];
            binding.prefix = in_.bits().get(1) == 0 ? space.prefix : read_word();
        }
        grow(tag, binding.prefix.size() + binding.uri.size() + 9);
        const Scope::Declared& declared = declared_.emplace_back(scope_.declare(binding.prefix, binding.uri));
        if (declared.prefix >= declared_by_.size()) declared_by_.resize(declared.prefix + std::size_t{1});
        if (std::exchange(declared_by_[declared.prefix], tag_number_) == tag_number_)
            fail_corrupt("a tag binds a prefix twice");
        scope_.enter(declared);
        bindings_.push_back(declared.binding);
    }
}

const ElementRule* TagReader::read_rule(const ElementRule* parent) {
    const auto naming = static_cast<Naming>(get_below(in_.bits(), 3));
    if (naming == Naming::spelled) return nullptr;
    if (naming == Naming::elsewhere_in_sheet && !rules_->elements.empty()) {
        return &rules_->elements[static_cast<std::size_t>(get_below(in_.bits(), rules_->elements.size()))];
    }
    const Index child = parent == nullptr ? none : parent->codes.find(in_.bits().get(parent->codes.bits));
    if (child == none) fail_corrupt("an element is not in the sheet");
    return &rules_->elements[parent->children[child]];
}

// `listed` is one of the sheet's names, or none for a name that is spelled out.
const Name& TagReader::read_name(Index listed, bool of_attribute) {
    const RuleName* known = listed == none ? nullptr : &rules_->names[listed];
    std::string_view prefix;
    if (known == nullptr || !of_attribute || known->space != 0) {
        const std::string_view usual = known == nullptr ? "" : scope_.usual_prefix(known->space);
        prefix = in_.bits().get(1) == 0 ? usual : read_word();
    }
    const std::string_view uri = scope_.uri_of(prefix, of_attribute);
    const Name* last = known == nullptr ? nullptr : last_names_[listed];
    if (last != nullptr && last->prefix == prefix && last->uri == uri) return *last;
    const std::string_view local = known == nullptr ? read_word() : known->local;
    if (local.empty() || (of_attribute && prefix.empty() && local == "xmlns")) fail_corrupt("a name is no XML name");
    const Name& name = names_.intern(uri, prefix, local);
    if (name.id == seen_.size()) {
        seen_.emplace_back();
        if (names_.memory() > budget_.limits().max_document_size + (1U << 20)) fail_document_size(budget_.limits());
    }
    if (known != nullptr) last_names_[listed] = &name;
    return name;
}

void TagReader::add_attribute(Tag& tag, Index place) {
    const AttributeRule rule = place == none ? AttributeRule{none, 0, 0} : tag.rule->attributes[place];
    const Name& name = read_name(rule.name, true);
    grow(tag, name.prefix.size() + name.local.size() + 4);
    Seen& seen = seen_[name.id];
    if (std::exchange(seen.tag, tag_number_) == tag_number_) fail_corrupt("a tag has an attribute twice");
    if (seen.attribute_field == none) seen.attribute_field = fields_.number(tag.name->local, name.local);
    attributes_.push_back({&name, {&rules_->values[rule.value], seen.attribute_field}});
}

void TagReader::read_attribute_list(Tag& tag) {
    const std::size_t listed = tag.rule == nullptr ? 0 : tag.rule->attributes.size();
    for (unsigned symbol = in_.get(attribute_table); symbol != no_more_attributes; symbol = in_.get(attribute_table)) {
        if (symbol >= first_listed + listed) fail_corrupt("an attribute is not in the sheet");
        add_attribute(tag, symbol == spelled_attribute ? none : symbol - first_listed);
    }
}

void TagReader::read_attribute_flags(Tag& tag) {
    const std::size_t listed = tag.rule == nullptr ? 0 : tag.rule->attributes.size();
    BitReader& bits = in_.bits();
    for (std::size_t place = 0; place < listed;) {
        const auto ones = static_cast<std::size_t>(std::countl_one(bits.window()));
        const std::size_t absent = std::min({ones, std::size_t{max_field_width}, listed - place});
        bits.skip(std::max<std::size_t>(absent, 1));
        if (absent == 0) add_attribute(tag, static_cast<Index>(place++));
        place += absent;
    }
    for (std::uint64_t left = in_.get_integer(count_table); left > 0; --left) add_attribute(tag, none);
}

}  // namespace bimxml::xeus
