// Shows a document through a sheet: what the sheet lists passes, under the sheet's names.
#pragma once

#include "xeus/sheet/rules.hpp"
#include "xml/name_table.hpp"
#include "xml/prefix_scope.hpp"

namespace bimxml::xeus {

class View final : public EventSink {
public:
    enum class Use : std::uint8_t {
        publish,  // the document has the sheet's own names, and all that is not listed is dropped
        read,     // it has the names that the sheet gives as `was`
    };

    View(const SheetParts& sheet, Use use, EventSink& to);

    void start_document(const DocumentInfo& info) override;
    void end_document() override { to_.end_document(); }
    void start_element(const StartTag& tag) override;
    void end_element(const Name& name) override;
    void text(std::string_view text) override;
    void value(const Value& value) override;
    void cdata(std::string_view content) override;
    void comment(std::string_view text) override;
    void processing_instruction(std::string_view target, std::string_view data) override;
    void doctype(std::string_view text) override;
    void entity_reference(std::string_view name) override;
    bool wants_content() const override { return dropped_ == 0 && to_.wants_content(); }

private:
    struct Open {
        const Name* name = nullptr;
        const ElementRule* rule = nullptr;
        std::size_t scope_mark = 0;
    };

    bool passes_text() const { return dropped_ == 0 && (keeps_others_ || open_.back().rule->value != none); }
    bool passes_others() const { return dropped_ == 0 && keeps_others_; }

    Index source_name(const Name& name);
    const ElementRule* rule_for(Index source) const;
    const Name& renamed(const Name& name, Index source, Index target, bool of_attribute);
    const Name& bound(std::string_view uri, std::string_view prefix, std::string_view local, bool of_attribute);
    void bind(std::string_view prefix, std::string_view uri);
    bool is_taken(std::string_view prefix) const;
    void add_attribute(const Attribute& attribute, const ElementRule* rule);

    const Rules& rules_;
    bool renames_;
    bool keeps_others_;
    EventSink& to_;
    std::vector<Index> element_by_source_;
    std::vector<std::optional<Index>> sources_;  // by the producer's name id
    NameTable names_;
    std::vector<Open> open_;
    std::size_t dropped_ = 0;  // how many dropped elements are open
    PrefixScope scope_;
    std::vector<Binding> bindings_;
    std::vector<Attribute> attributes_;
};

}  // namespace bimxml::xeus
