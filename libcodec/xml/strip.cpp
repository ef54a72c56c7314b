#include "bimxml/tree.hpp"

namespace bimxml {
namespace {

// Passes on what is left. It knows from the source tree, in start-tag order, which elements keep their white space.
class Stripper final : public TreeBuilder {
public:
    Stripper(const Tree& from, Tree& to) : TreeBuilder(to), from_(from) {}

    void start_element(const StartTag& tag) override {
        do {
            element_ = from_.following(element_, Tree::document);
        } while (from_[element_].kind != NodeKind::element);
        Open open = open_.back();
        const NodeId space = from_.attribute(element_, "space", xml_namespace);
        if (space != no_node) open.preserve = from_.value(space) == "preserve";
        bool has_elements = false;
        for (NodeId at = from_[element_].first_child; at != no_node; at = from_[at].next) {
            const NodeKind kind = from_[at].kind;
            has_elements |= kind == NodeKind::element;
            open.mixed |= kind == NodeKind::text || kind == NodeKind::cdata || kind == NodeKind::entity;
        }
        open.keeps_space = open.preserve || open.mixed || !has_elements;
        open_.push_back(open);
        TreeBuilder::start_element(tag);
    }

    void end_element(const Name& name) override {
        open_.pop_back();
        TreeBuilder::end_element(name);
    }

    // Indentation breaks the line. A plain space between two elements separates words.
    void text(std::string_view text) override {
        if (open_.back().keeps_space || text.find('\n') == std::string_view::npos) TreeBuilder::text(text);
    }

    void comment(std::string_view /*text*/) override {}
    void processing_instruction(std::string_view /*target*/, std::string_view /*data*/) override {}

private:
    struct Open {
        bool preserve = false;
        bool mixed = false;
        bool keeps_space = false;
    };

    const Tree& from_;
    NodeId element_ = Tree::document;
    std::vector<Open> open_{1};
};

}  // namespace

void strip(Tree& tree) {
    Tree stripped;
    Stripper stripper(tree, stripped);
    tree.replay(stripper);
    tree.swap(stripped);
}

}  // namespace bimxml
