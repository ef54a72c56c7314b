// Storing and editing nodes.
#include "bimxml/tree.hpp"

#include <sys/mman.h>

#include "bits/fail.hpp"
#include "xml/name_table.hpp"

namespace bimxml {
namespace {

// Makes room for `size` items, and returns the old memory. Filling fresh memory costs a fault for each page, so a large
// store asks for large pages.
template <class Store>
[[gnu::noinline]] Store grow(Store& store, std::size_t size) {
    Store larger;
    larger.reserve(std::max(size, 2 * store.capacity()));
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page = 2 << 20;
    void* start = larger.data();
    std::size_t bytes = larger.capacity() * sizeof(store[0]);
    if (std::align(page, page, start, bytes) != nullptr) madvise(start, bytes / page * page, MADV_HUGEPAGE);
#endif
    larger.assign(store.data(), store.data() + store.size());
    store.swap(larger);
    return larger;
}

bool is_listed_as_attribute(NodeKind kind) { return kind == NodeKind::attribute || kind == NodeKind::binding; }

NodeId copy_alone(Tree& to, const Tree& from, NodeId node, NodeId parent, NodeId before) {
    const Name& name = from.name(node);
    const std::uint32_t name_id = from[node].name == 0 ? 0 : to.intern(name.uri, name.prefix, name.local);
    const NodeId made = to.add(parent, from[node].kind, name_id, from.value(node), before);
    to.set_lead(made, from.lead(node));
    to.set_type(made, from[node].type);
    to.set_line(made, from[node].line);
    to.set_fragment(made, from[node].fragment);
    return made;
}

NodeId copy_with_attributes(Tree& to, const Tree& from, NodeId node, NodeId parent, NodeId before) {
    const NodeId made = copy_alone(to, from, node, parent, before);
    for (NodeId at = from[node].first_attribute; at != no_node; at = from[at].next) {
        copy_alone(to, from, at, made, no_node);
    }
    return made;
}

}  // namespace

Tree::Tree() : table_(std::make_unique<NameTable>()) { clear(); }

Tree::Tree(const Tree& other) : Tree() {
    for (std::uint32_t id = 1; id < other.name_count(); ++id) {
        intern(other.names_[id]->uri, other.names_[id]->prefix, other.names_[id]->local);
    }
    nodes_ = other.nodes_;
    strings_ = other.strings_;
    declaration_ = other.declaration_;
}

Tree::Tree(Tree&& other) noexcept = default;
Tree::~Tree() = default;

Tree& Tree::operator=(Tree other) noexcept {
    swap(other);
    return *this;
}

void Tree::swap(Tree& other) noexcept {
    nodes_.swap(other.nodes_);
    strings_.swap(other.strings_);
    table_.swap(other.table_);
    names_.swap(other.names_);
    std::swap(declaration_, other.declaration_);
}

void Tree::clear() {
    if (!table_) table_ = std::make_unique<NameTable>();
    nodes_.assign(1, Node{});
    strings_.assign(1, '\0');
    table_->clear();
    names_.clear();
    intern("", "", "");
    declaration_ = {};
}

std::uint32_t Tree::intern(std::string_view uri, std::string_view prefix, std::string_view local) {
    const Name& name = table_->intern(uri, prefix, local);
    if (name.id == names_.size()) names_.push_back(&name);
    return name.id;
}

void Tree::store(StoredText& place, std::string_view text) {
    if (text.empty()) {
        place = {};
    } else if (text.size() <= place.size) {
        std::memmove(&strings_[place.offset], text.data(), text.size());
        place.size = static_cast<std::uint32_t>(text.size());
        strings_[place.offset + place.size] = '\0';
    } else {
        if (strings_.size() + text.size() >= 0xFFFFFFFF) fail(ErrorCode::limit, "a tree cannot hold 4 GiB of text");
        place = {static_cast<std::uint32_t>(strings_.size()), static_cast<std::uint32_t>(text.size())};
        std::string outgrown;  // `text` may lie in it
        if (const std::size_t size = strings_.size() + text.size() + 1; size > strings_.capacity())
            outgrown = grow(strings_, size);
        strings_.append(text).push_back('\0');
    }
}

NodeId Tree::add(NodeId parent, NodeKind kind, std::uint32_t name, std::string_view value, NodeId before) {
    const NodeId id = id_count();
    if (id % 4096 == 0 &&
        (id >= no_node - 4096 || id * sizeof(Node) / 2 > std::max<std::uint64_t>(max_document_size_, 32 << 20))) {
        fail_document_size({.max_document_size = max_document_size_});
    }
    if (id == nodes_.capacity()) grow(nodes_, id);
    Node& node = nodes_.emplace_back();
    node.kind = kind;
    node.name = name;
    node.parent = parent;
    store(node.value, value);
    Node& owner = nodes_[parent];
    if (is_listed_as_attribute(kind)) {
        // The first attribute's `previous` is the last one.
        if (owner.first_attribute == no_node) {
            owner.first_attribute = id;
        } else {
            node.previous = nodes_[owner.first_attribute].previous;
            nodes_[node.previous].next = id;
        }
        nodes_[owner.first_attribute].previous = id;
        return id;
    }
    NodeId& back_link = before == no_node ? owner.last_child : nodes_[before].previous;
    node.next = before;
    node.previous = back_link;
    (back_link == no_node ? owner.first_child : nodes_[back_link].next) = id;
    back_link = id;
    return id;
}

void Tree::remove(NodeId id) {
    const Node& node = nodes_[id];
    Node& owner = nodes_[node.parent];
    if (is_listed_as_attribute(node.kind)) {
        nodes_[node.next == no_node ? owner.first_attribute : node.next].previous = node.previous;
        (owner.first_attribute == id ? owner.first_attribute : nodes_[node.previous].next) = node.next;
        return;
    }
    (node.previous == no_node ? owner.first_child : nodes_[node.previous].next) = node.next;
    (node.next == no_node ? owner.last_child : nodes_[node.next].previous) = node.previous;
}

NodeId Tree::copy(const Tree& from, NodeId node, NodeId parent, NodeId before, bool shallow) {
    const NodeId top = copy_with_attributes(*this, from, node, parent, before);
    if (shallow) return top;
    NodeId source = node;
    NodeId made = top;
    for (NodeId at = from.following(node, node); at != no_node; at = from.following(at, node)) {
        for (; source != from[at].parent; source = from[source].parent) made = nodes_[made].parent;
        made = copy_with_attributes(*this, from, at, made, no_node);
        source = at;
    }
    return top;
}

void Tree::set_limits(const Limits& limits) { max_document_size_ = limits.max_document_size; }

std::size_t Tree::memory() const { return nodes_.size() * sizeof(Node) + strings_.size() + table_->memory(); }

void Tree::compact() {
    Tree fresh;
    fresh.max_document_size_ = max_document_size_;
    fresh.declaration_ = declaration_;
    for (NodeId at = nodes_[document].first_child; at != no_node; at = nodes_[at].next) fresh.copy(*this, at, document);
    swap(fresh);
}

}  // namespace bimxml
