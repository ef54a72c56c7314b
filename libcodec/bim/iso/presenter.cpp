#include "bim/iso/presenter.hpp"

#include "schema/lexical.hpp"
#include "xml/name_table.hpp"
#include "xml/qname.hpp"

namespace bimxml::iso {
namespace {

class Presenter {
public:
    Presenter(Reading& reading, EventSink& sink)
        : tables_(reading.tables), description_(reading.description), prefixes_(reading.prefixes), sink_(sink) {}

    void run(const Timing& timing) {
        declare_namespaces();
        sink_.start_document({{true, false, Declaration::Standalone::unsaid}, timing});
        start(description_[description_.root()]);
        while (!open_.empty()) {
            Open& open = open_.back();
            if (open.rest.empty()) {
                sink_.end_element(*open.name);
                open_.pop_back();
                continue;
            }
            const Item& child = description_[open.rest.front()];
            open.rest = open.rest.subspan(1);
            if (child.is_text() && !child.value.empty()) sink_.text(child.value);
            if (!child.is_text() && !child.deferred) start(child);
        }
        sink_.end_document();
    }

private:
    struct Open {
        const Name* name;
        std::span<const ItemId> rest;
    };

    bool is_cast(const Item& item) const { return item.type != tables_.elements[item.element].type; }

    // The root's namespace becomes the default one, unless a name without a namespace needs that to stay empty.
    void declare_namespaces() {
        std::set<std::string_view> named;     // by elements and types
        std::set<std::string_view> prefixed;  // by attributes and values
        for (ItemId id = 0; id < description_.id_count(); ++id) {
            const Item& item = description_[id];
            if (item.is_text() || item.deferred) continue;
            named.insert(tables_.uri(tables_.elements[item.element].name));
            if (is_cast(item)) named.insert(tables_.uri(tables_.types[item.type].name));
            if (is_cast(item) || item.nil) prefixed.insert(xsi_namespace);
            for (const Property& attribute : item.attributes)
                prefixed.insert(tables_.uri(tables_.attribute_uses[attribute.use].name));
        }
        const auto& in_values = prefixes_.in_values();
        const std::string_view own = tables_.uri(tables_.elements[description_[description_.root()].element].name);
        if (!named.contains("") && !in_values.contains("") && own != xml_namespace) {
            default_ = own;
            named.erase(own);
            bindings_.push_back({"", own});
        }
        prefixed.insert(named.begin(), named.end());
        prefixed.insert(in_values.begin(), in_values.end());
        for (const std::string_view uri : prefixed) {
            if (!uri.empty() && uri != xml_namespace) bindings_.push_back({prefixes_.of(uri), uri});
        }
    }

    const Name* name_for(Index name, bool is_attribute) {
        const Name*& known = known_[2 * name + (is_attribute ? 1 : 0)];
        const std::string_view uri = tables_.uri(name);
        if (known == nullptr)
            known = &names_.intern(uri, uri == default_ && !is_attribute ? "" : prefixes_.of(uri), tables_.local(name));
        return known;
    }

    void start(const Item& item) {
        attributes_.clear();
        std::string type_name;
        if (is_cast(item)) {
            const Name& type = *name_for(tables_.types[item.type].name, false);
            type_name = qualified_name(type.prefix, type.local);
            attributes_.push_back({&names_.intern(xsi_namespace, "xsi", "type"), {type_name}});
        }
        if (item.nil)
            attributes_.push_back({&names_.intern(xsi_namespace, "xsi", "nil"), {"true", ValueType::boolean}});
        for (const Property& attribute : item.attributes) {
            const xsd::AttributeUse& use = tables_.attribute_uses[attribute.use];
            const bool is_said = tables_.names[use.name].space == xsd::xsi_space && (item.nil || is_cast(item));
            if (!is_said)
                attributes_.push_back(
                    {name_for(use.name, true), {attribute.value, xsd::value_type(tables_, use.value)}});
        }
        const Name* const name = name_for(tables_.elements[item.element].name, false);
        sink_.start_element({name, open_.empty() ? std::span(bindings_) : std::span<Binding>(), attributes_, 0});
        const bool wanted = sink_.wants_content();
        const Index simple = tables_.types[item.type].value;
        if (wanted && !item.value.empty())
            sink_.value({item.value, simple == none ? ValueType::text : xsd::value_type(tables_, simple)});
        open_.push_back({name, std::span(item.children).first(wanted ? item.children.size() : 0)});
    }

    const SchemaTables& tables_;
    const Description& description_;
    Prefixes& prefixes_;
    EventSink& sink_;
    std::string_view default_;
    NameTable names_;
    std::unordered_map<Index, const Name*> known_;
    std::vector<Binding> bindings_;
    std::vector<Attribute> attributes_;
    std::vector<Open> open_;
};

}  // namespace

void present(Reading& reading, const Timing& timing, EventSink& sink) { Presenter(reading, sink).run(timing); }

}  // namespace bimxml::iso
