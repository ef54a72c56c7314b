// Drafting a sheet from a compiled schema. A sheet has one rule for each name, so declarations of one name are merged.
#include "bimxml/schema.hpp"
#include "bits/fail.hpp"
#include "schema/tables.hpp"
#include "xeus/sheet/draft.hpp"

namespace bimxml::xeus {
namespace {

class SchemaWalk {
public:
    SchemaWalk(const SchemaTables& tables, Draft& draft) : tables_(tables), draft_(draft) {}

    void run() {
        for (Index element = 0; element < tables_.global_elements; ++element) {
            add_once(draft_.roots, name_of(tables_.elements[element].name));
        }
        std::set<std::pair<Index, Index>> done;
        for (const xsd::Element& element : tables_.elements) {
            if (!done.emplace(element.name, element.type).second) continue;
            Draft::Element& drafted = draft_.element(name_of(element.name));
            // xsi:type may choose a derived type. Every type derives from xs:anyType, which says nothing.
            const Index derived = element.type == 0 ? 0 : tables_.types[element.type].derived_count;
            add_value(tables_.types[element.type], drafted);
            for (const xsd::Type& type : tables_.types.subspan(element.type, derived + std::size_t{1}))
                add_lists(type, drafted);
            if (derived != 0 && tables_.types[element.type].content != xsd::Content::simple) {
                drafted.attribute(draft_.name(xsi_namespace, "xsi", "type"));
            }
        }
    }

private:
    std::string name_of(Index name) {
        const std::string_view uri = tables_.uri(name);
        return draft_.name(uri, uri == xsi_namespace ? "xsi" : "", tables_.local(name));
    }

    void add_value(const xsd::Type& type, Draft::Element& drafted) const {
        if (type.content == xsd::Content::simple) drafted.value.declare(type_of(type.value));
        if (type.content == xsd::Content::mixed) drafted.value.declare("char");
    }

    void add_lists(const xsd::Type& type, Draft::Element& drafted) {
        for (const xsd::AttributeUse& use :
             tables_.attribute_uses.subspan(type.attributes.first, type.attributes.count)) {
            drafted.attribute(name_of(use.name)).declare(type_of(use.value));
        }
        for (const xsd::Transition& child : tables_.transitions.subspan(type.children.first, type.children.count)) {
            if (child.element == xsd::none) continue;
            const xsd::Element& element = tables_.elements[child.element];
            add_once(drafted.children, name_of(element.name));
            for (const Index other : tables_.indices.subspan(element.substitutes.first, element.substitutes.count)) {
                add_once(drafted.children, name_of(tables_.elements[other].name));
            }
        }
    }

    static std::string_view number_data(const xsd::Simple& simple) {
        if (simple.primitive == xsd::Primitive::integer)
            return simple.has_minimum != 0 && simple.minimum >= 0 ? "unsigned" : "integer";
        const bool is_real = simple.primitive >= xsd::Primitive::decimal && simple.primitive <= xsd::Primitive::float64;
        return is_real ? "double" : "";
    }

    std::string type_of(Index index) const {
        const xsd::Simple& simple = tables_.simples[index];
        if (simple.enumeration.count != 0 && simple.enumeration.count <= max_list_size) {
            std::set<std::string_view> items;
            for (const Index item : tables_.indices.subspan(simple.enumeration.first, simple.enumeration.count)) {
                items.insert(tables_.string(item));
            }
            return choice_type({items.begin(), items.end()});
        }
        if (simple.primitive == xsd::Primitive::boolean) return choice_type({"false", "true", "0", "1"});
        if (simple.primitive == xsd::Primitive::date_time || simple.primitive == xsd::Primitive::date) return "date";
        const bool is_list = simple.primitive == xsd::Primitive::list;
        const std::string_view data = number_data(is_list ? tables_.simples[simple.item] : simple);
        if (data.empty()) return "char";
        return is_list ? concat("<number data=\"", data, R"(" qt="implied"/>)") : std::string(data);
    }

    const SchemaTables& tables_;
    Draft& draft_;
};

}  // namespace

void draft_from(const Schema& schema, Draft& draft) { SchemaWalk(schema.tables(), draft).run(); }

}  // namespace bimxml::xeus
