#include "overlay/digest.hpp"

#include "overlay/scene.hpp"

namespace bimxml::gst {
namespace {

constexpr std::size_t max_lines = 8;
constexpr std::size_t max_digest_size = 160;

void join(std::string& list, std::string_view separator, std::string_view item) {
    if (!list.empty() && !item.empty()) list += separator;
    list += item;
}

bool is_full(const std::string& list) { return list.size() > 4 * max_digest_size; }

std::string texts_in(const Tree& tree, NodeId top) {
    std::string list;
    for (NodeId node = top; node != no_node && !is_full(list); node = tree.following(node, top)) {
        if (tree[node].kind != NodeKind::text && tree[node].kind != NodeKind::cdata) continue;
        const bool is_mixed = tree[node].previous != no_node || tree[node].next != no_node;
        const NodeId before = tree[tree[node].parent].previous;
        const bool is_inline = is_mixed || (before != no_node && tree[before].kind == NodeKind::text);
        join(list, is_inline ? " " : " \xC2\xB7 ", one_line(tree.value(node), max_digest_size));
    }
    return list;
}

std::string attributes_in(const Tree& tree, NodeId top) {
    std::string list;
    for (NodeId node = top; node != no_node && !is_full(list); node = tree.following(node, top)) {
        for (NodeId each = tree[node].first_attribute; each != no_node && !is_full(list); each = tree[each].next) {
            if (tree[each].kind != NodeKind::attribute || tree.name(each).uri == xsi_namespace) continue;
            join(list, " ", std::string(tree.name(each).local).append("=").append(one_line(tree.value(each), 40)));
        }
    }
    return list;
}

}  // namespace

std::string one_line(std::string_view text, std::size_t most) {
    std::string line;
    std::size_t characters = 0;
    bool spaced = false;
    for (const char c : text) {
        const auto byte = static_cast<std::uint8_t>(c);
        if (byte <= ' ' && c != entity_marker) {
            spaced = !line.empty();
            continue;
        }
        if ((byte & 0xC0) != 0x80 && (characters += spaced ? 2 : 1) > most) return line.append("\xE2\x80\xA6");
        if (spaced) line += ' ';
        line += c == entity_marker ? '&' : c;
        spaced = false;
    }
    return line;
}

std::string digest(const Tree& document) {
    const NodeId root = document.root();
    if (root == no_node) return {};
    std::string list;
    for (const Scene& scene : onvif_scenes(document)) {
        if (!scene.boxes.empty()) list.clear();
        for (const Box& box : scene.boxes) join(list, ", ", box.title());
    }
    if (list.empty()) list = texts_in(document, root);
    if (list.empty()) {
        list = document.name(root).local;
        join(list, ": ", attributes_in(document, root));
    }
    return one_line(list, max_digest_size);
}

std::string selected_text(const Tree& document, const Path& path) {
    std::string lines;
    std::size_t count = 0;
    for (const NodeId node : path.select(document)) {
        std::string line = one_line(document.text_content(node), max_digest_size);
        if (line.empty() && document[node].kind == NodeKind::element) {
            line = one_line(attributes_in(document, node), max_digest_size);
        }
        join(lines, "\n", line);
        if (!line.empty() && ++count == max_lines) break;
    }
    return lines;
}

}  // namespace bimxml::gst
