// A document in memory that can be edited and played back as events.
#pragma once

#include <memory>

#include "bimxml/events.hpp"

namespace bimxml {

using NodeId = std::uint32_t;
inline constexpr NodeId no_node = 0xFFFFFFFF;

enum class NodeKind : std::uint8_t {
    document,
    element,
    text,
    cdata,
    comment,
    instruction,  // value: the target, then a space and the data if there is any
    doctype,
    entity,     // value: the entity's name
    attribute,  // in its element's attribute list
    binding,    // a namespace declaration in the attribute list; the name's `local` is the prefix, the value the URI
};

// A run of bytes in a tree's string store.
struct StoredText {
    std::uint32_t offset = 0;
    std::uint32_t size = 0;
};

// Text that is only white space has no node: it is the `lead` of the node after it, or else the value of its parent.
struct Node {
    NodeKind kind = NodeKind::document;
    ValueType type = ValueType::text;
    bool fragment = false;  // an element that travels in an update unit of its own
    std::uint32_t name = 0;
    NodeId parent = no_node;
    NodeId first_child = no_node;
    NodeId last_child = no_node;
    NodeId next = no_node;
    NodeId previous = no_node;
    NodeId first_attribute = no_node;  // attributes and bindings, linked by `next`
    StoredText value;
    StoredText lead;
    std::uint32_t line = 0;
};

class NameTable;

// Ids stay valid until clear() or compact(). Strings are NUL-terminated and valid until the next change.
class BIMXML_API Tree {
public:
    static constexpr NodeId document = 0;

    Tree();
    Tree(const Tree& other);
    Tree(Tree&& other) noexcept;
    Tree& operator=(Tree other) noexcept;
    ~Tree();
    void swap(Tree& other) noexcept;

    const Node& operator[](NodeId id) const { return nodes_[id]; }
    // One more than the greatest id, for tables indexed by node.
    NodeId id_count() const { return static_cast<NodeId>(nodes_.size()); }
    // The root element, or no_node.
    NodeId root() const;
    const Name& name(NodeId id) const { return *names_[nodes_[id].name]; }
    // One more than the greatest Name::id.
    std::uint32_t name_count() const { return static_cast<std::uint32_t>(names_.size()); }
    // For an element, the white space before its end tag.
    std::string_view value(NodeId id) const { return stored(nodes_[id].value); }
    std::string_view lead(NodeId id) const { return stored(nodes_[id].lead); }
    const Declaration& declaration() const { return declaration_; }

    // The attribute with this local name, in `uri` if that is given, or no_node.
    NodeId attribute(NodeId element, std::string_view local, std::optional<std::string_view> uri = {}) const;
    // The first child element with this local name, or no_node.
    NodeId child(NodeId parent, std::string_view local) const;
    // The node after `id` in document order within the subtree of `top`, or no_node. Attributes are not visited.
    NodeId following(NodeId id, NodeId top) const;
    // The same, passing over what is inside `id`.
    NodeId following_outside(NodeId id, NodeId top) const;
    // XPath's string value: for an element, all the text inside it.
    std::string text_content(NodeId id) const;
    // The URI that `prefix` has at an element, if it has one.
    std::optional<std::string_view> namespace_of(NodeId element, std::string_view prefix) const;
    // A PATH to this node, such as /a/b[2]/@c. It has no prefixes, so it also selects attributes of the same local
    // name.
    std::string path_of(NodeId id) const;

    // Plays the whole document, from start_document to end_document.
    void replay(EventSink& sink, const Timing& timing = {}) const;
    // Plays one node without its lead. An element gets every binding in scope, so that it stands alone.
    void replay_node(NodeId id, EventSink& sink) const;

    // Empties the tree and keeps its memory.
    void clear();
    void set_declaration(const Declaration& declaration) { declaration_ = declaration; }
    // The id of a name, for add().
    std::uint32_t intern(std::string_view uri, std::string_view prefix, std::string_view local);
    // Adds a node to `parent`, before the child `before` or else at the end. Attributes and bindings go last.
    NodeId add(NodeId parent, NodeKind kind, std::uint32_t name, std::string_view value, NodeId before = no_node);
    // Copies a subtree of another tree. With `shallow`, an element comes with its attributes and no children.
    NodeId copy(const Tree& from, NodeId node, NodeId parent, NodeId before = no_node, bool shallow = false);
    // The node keeps its links, so a walk can go on from it.
    void remove(NodeId id);
    void set_value(NodeId id, std::string_view value) { store(nodes_[id].value, value); }
    void set_lead(NodeId id, std::string_view lead) { store(nodes_[id].lead, lead); }
    void set_type(NodeId id, ValueType type) { nodes_[id].type = type; }
    void set_line(NodeId id, std::uint32_t line) { nodes_[id].line = line; }
    void set_fragment(NodeId id, bool fragment) { nodes_[id].fragment = fragment; }

    // Makes add() throw Error (limit) once the nodes alone take twice max_document_size, or 64 MiB if that is more.
    // The bound stays with this object through clear(), swap() and assignment.
    void set_limits(const Limits& limits);
    // Bytes held, those of removed nodes included.
    std::size_t memory() const;
    // Frees what edits left behind. Nodes get new ids.
    void compact();

private:
    std::string_view stored(StoredText text) const { return {strings_.data() + text.offset, text.size}; }
    void store(StoredText& place, std::string_view text);

    std::vector<Node> nodes_;
    std::string strings_;
    std::unique_ptr<NameTable> table_;
    std::vector<const Name*> names_;
    Declaration declaration_;
    std::uint64_t max_document_size_ = Limits().max_document_size;
};

// Builds a tree from events. start_document clears the tree.
class BIMXML_API TreeBuilder : public EventSink {
public:
    explicit TreeBuilder(Tree& tree) : tree_(tree) {}

    // Puts the nodes that follow into `parent`, before the child `before`. Close them with end_document.
    void insert_at(NodeId parent, NodeId before);

    void start_document(const DocumentInfo& info) override;
    void end_document() override;
    void start_element(const StartTag& tag) override;
    void end_element(const Name& name) override;
    void text(std::string_view text) override;
    void value(const Value& value) override;
    void cdata(std::string_view content) override;
    void comment(std::string_view text) override;
    void processing_instruction(std::string_view target, std::string_view data) override;
    void doctype(std::string_view text) override;
    void entity_reference(std::string_view name) override;

private:
    std::uint32_t intern(const Name& name);
    NodeId place(NodeKind kind, std::uint32_t name, std::string_view value);
    void flush_text();
    NodeId add(NodeKind kind, std::uint32_t name, std::string_view value);

    Tree& tree_;
    NodeId top_ = Tree::document;
    NodeId before_ = no_node;
    NodeId open_ = Tree::document;
    std::string pending_;
    ValueType pending_type_ = ValueType::text;
    std::vector<std::uint32_t> known_;  // by the producer's name id: the tree's name id, or 0
};

// Sends a node that is only a string (text to entity) as its event.
BIMXML_API void send_leaf(EventSink& sink, NodeKind kind, std::string_view value);

// Removes comments, processing instructions and indentation. White space in mixed content and under
// xml:space="preserve" stays.
BIMXML_API void strip(Tree& tree);

// Whether two subtrees are the same under the fidelity contract. Their own leads are not compared.
BIMXML_API bool equal(const Tree& a, NodeId in_a, const Tree& b, NodeId in_b);

}  // namespace bimxml
