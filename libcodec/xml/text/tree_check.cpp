#include "xml/text/tree_check.hpp"

#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "xml/characters.hpp"

namespace bimxml {
namespace {

void check_name(std::string_view name) {
    if (!is_ncname(name)) fail(ErrorCode::malformed_xml, "\"", name, "\" is not an XML name");
}

// XmlWriter refuses all that XML cannot hold, apart from the names in tags, which decoders have checked for it.
class Rehearsal final : public XmlWriter {
public:
    explicit Rehearsal(const Tree& tree)
        : XmlWriter([](std::string_view /*text*/) {}), tree_(tree), checked_(tree.name_count()) {}

    // The innermost open element, or else the document.
    NodeId open() const { return open_; }

    void start_element(const StartTag& tag) override {
        open_ = closed_ == no_node ? tree_[open_].first_child : tree_[closed_].next;
        while (tree_[open_].kind != NodeKind::element) open_ = tree_[open_].next;
        closed_ = no_node;
        check_once(*tag.name);
        for (const Attribute& attribute : tag.attributes) check_once(*attribute.name);
        for (const Binding& binding : tag.bindings) {
            if (!binding.prefix.empty()) check_name(binding.prefix);
        }
        XmlWriter::start_element(tag);
    }

    void end_element(const Name& name) override {
        XmlWriter::end_element(name);
        closed_ = open_;
        open_ = tree_[open_].parent;
    }

private:
    void check_once(const Name& name) {
        if (checked_[name.id]) return;
        check_name(name.local);
        if (!name.prefix.empty()) check_name(name.prefix);
        checked_[name.id] = true;
    }

    const Tree& tree_;
    std::vector<bool> checked_;  // by name
    NodeId open_ = Tree::document;
    NodeId closed_ = no_node;  // the last child of open_ that has ended
};

}  // namespace

void check_writable(const Tree& tree) {
    Rehearsal rehearsal(tree);
    try {
        tree.replay(rehearsal);
    } catch (const Error& error) {
        const NodeId element = rehearsal.open();
        throw Error(ErrorCode::malformed_xml, concat(error.cause(), ", in ", tree.path_of(element)),
                    {{}, tree[element].line, {}});
    }
}

}  // namespace bimxml
