// Coding whole nodes: the payload of a document or of an update.
#pragma once

#include "bim/given.hpp"
#include "method/method.hpp"
#include "values/value_writer.hpp"

namespace bimxml::bim {

class PayloadWriter {
public:
    PayloadWriter(const Vocabulary& vocabulary, const EncoderSettings& settings, TextModelFactory text_model);

    // The tree that the following payloads come from. Call it again after changing the tree or the alias.
    // Elements with the `fragment` mark are left out of their ancestors' payloads.
    void set_tree(const Tree& tree);

    // Starts a payload. Any of the calls below may follow, mixed with fields of the caller's own.
    void begin(bool favour_speed = false);
    FieldWriter& fields() { return out_; }
    // The tree must pass check_top_level().
    void write_document();
    // Sets where the nodes that follow stand.
    void enter(const Surroundings& surroundings);
    // One node with its lead.
    void write_node(NodeId node);
    // `use` is the attribute's declaration, or null.
    void write_attribute_value(const Name& name, const xsd::AttributeUse* use, std::string_view value);
    void finish(Bytes& out);

private:
    void prepare();
    void write_tree(NodeId top);
    bool write_start(NodeId node);
    bool write_element(NodeId node);
    void write_leaf(TokenKind kind, std::string_view lead, std::string_view value);
    void write_text(std::string_view text);
    void write_end(std::string_view lead);
    void write_top(NodeId node);
    void write_tag(const Token& token);
    Token& write_token(TokenKind kind, std::string_view lead);
    void next_block();
    void write_value(ValueSlot& slot, std::string_view text) {
        values_.write(out_, slot, text, model_.scope.bindings());
    }

    Label& label_of(NodeId node);
    void describe(NodeId element);
    NodeId first_kept(NodeId node) const;

    Limits limits_;
    TextWriter text_;
    FieldWriter out_;
    ValueWriter values_;
    Model model_;
    bool prepared_ = false;
    Bytes blocks_;

    const Tree* tree_ = nullptr;
    Given given_;
    std::vector<Label*> labels_;    // by the id of the tree's name
    std::uint64_t generation_ = 0;  // of the model, for those
    Word* last_uri_ = nullptr;
    std::vector<GivenAttribute> attributes_;
    std::vector<BoundWords> bindings_;
};

}  // namespace bimxml::bim
