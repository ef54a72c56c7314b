#include "xeus/payload/tag_writer.hpp"

namespace bimxml::xeus {

void TagWriter::start(const Rules& rules, const Tree& tree) {
    rules_ = &rules;
    tree_ = &tree;
}

Tag TagWriter::write(NodeId element, const ElementRule* parent, Arena& arena) {
    Tag tag;
    tag.name = &tree_->name(element);
    write_bindings(element);
    tag.rule = write_name(*tag.name, parent);
    tag.content = {content_rule(*rules_, tag.rule), fields_.number(tag.name->local, "")};
    attributes_.clear();
    if (out_.is_plain()) {
        write_attribute_flags(tag);
    } else {
        write_attribute_list(tag);
    }
    tag.declared = kept(declared_, arena);
    tag.attributes = kept(attributes_, arena);
    return tag;
}

// Also gathers the names of the attributes.
void TagWriter::write_bindings(NodeId element) {
    const Tree& tree = *tree_;
    declared_.clear();
    names_.clear();
    for (NodeId at = tree[element].first_attribute; at != no_node; at = tree[at].next) {
        if (tree[at].kind == NodeKind::binding) {
            declared_.push_back(scope_.declare(tree.name(at).local, tree.value(at)));
        } else {
            names_.push_back(&tree.name(at));
        }
    }
    out_.put_integer(count_table, declared_.size());
    for (const Scope::Declared& declared : declared_) {
        scope_.enter(declared);
        const Binding& binding = declared.binding;
        out_.put_integer(namespace_table, declared.space + 1U);
        if (declared.space == none) {
            out_.put_markup(binding.prefix);
            out_.put_markup(binding.uri);
            continue;
        }
        const Space& space = rules_->spaces[declared.space];
        const auto spelling = std::find(space.uris.begin(), space.uris.end(), binding.uri) - space.uris.begin();
        out_.put_below(space.uris.size(), static_cast<std::uint64_t>(spelling));
        out_.put_bits(binding.prefix == space.prefix ? 0 : 1, 1);
        if (binding.prefix != space.prefix) out_.put_markup(binding.prefix);
    }
}

const ElementRule* TagWriter::write_name(const Name& name, const ElementRule* parent) {
    const Index element = rules_->match_element(name);
    const Index child = parent == nullptr ? none : parent->find_child(element);
    const Naming outside = element == none ? Naming::spelled : Naming::elsewhere_in_sheet;
    out_.put_below(3, static_cast<unsigned>(child == none ? outside : Naming::child));
    if (element == none) {
        write_spelled(name, false);
        return nullptr;
    }
    if (child == none) {
        out_.put_below(rules_->elements.size(), element);
    } else {
        out_.put_bits(parent->codes.of_entry[child], parent->codes.bits);
    }
    write_prefix(name, rules_->names[rules_->elements[element].name].space, false);
    return &rules_->elements[element];
}

// `space` is none for a name that is not in the sheet.
void TagWriter::write_prefix(const Name& name, Index space, bool of_attribute) {
    if (scope_.uri_of(name.prefix, of_attribute) != name.uri) {
        fail(ErrorCode::malformed_xml, "the namespace of '", printable(name.local), "' is not declared");
    }
    if (of_attribute && space == 0) return;
    const bool usual = name.prefix == (space == none ? "" : scope_.usual_prefix(space));
    out_.put_bits(usual ? 0 : 1, 1);
    if (!usual) out_.put_markup(name.prefix);
}

void TagWriter::write_spelled(const Name& name, bool of_attribute) {
    write_prefix(name, none, of_attribute);
    out_.put_markup(name.local);
}

Index TagWriter::place_of(const Name& attribute, const ElementRule* rule) const {
    const Index name = rule == nullptr ? none : rules_->find_name(attribute);
    if (name == none || (rules_->names[name].space == 0) != attribute.prefix.empty()) return none;
    return rule->find_attribute(name);
}

// Writes what is left to say of the attribute's name, once its place in the sheet's list is known.
void TagWriter::add_attribute(const Tag& tag, Index position, Index place) {
    const Name& name = *names_[position];
    Index value = 0;
    if (place == none) {
        write_spelled(name, true);
    } else {
        write_prefix(name, rules_->names[tag.rule->attributes[place].name].space, true);
        value = tag.rule->attributes[place].value;
    }
    attributes_.push_back({&name, {&rules_->values[value], fields_.number(tag.name->local, name.local)}, position});
}

void TagWriter::write_attribute_list(const Tag& tag) {
    for (Index position = 0; position < names_.size(); ++position) {
        const Index place = place_of(*names_[position], tag.rule);
        out_.put(attribute_table, place == none ? spelled_attribute : first_listed + place);
        add_attribute(tag, position, place);
    }
    out_.put(attribute_table, no_more_attributes);
}

// One bit for each attribute of the sheet's list, 0 if it is there. Then the others.
void TagWriter::write_attribute_flags(const Tag& tag) {
    const std::size_t listed = tag.rule == nullptr ? 0 : tag.rule->attributes.size();
    positions_.assign(listed, none);
    for (Index position = 0; position < names_.size(); ++position) {
        const Index place = place_of(*names_[position], tag.rule);
        (place == none || positions_[place] != none ? positions_.emplace_back() : positions_[place]) = position;
    }
    for (Index place = 0; place < listed; ++place) {
        out_.put_bits(positions_[place] == none ? 1 : 0, 1);
        if (positions_[place] != none) add_attribute(tag, positions_[place], place);
    }
    out_.put_integer(count_table, positions_.size() - listed);
    for (const Index position : std::span(positions_).subspan(listed)) add_attribute(tag, position, none);
}

}  // namespace bimxml::xeus
