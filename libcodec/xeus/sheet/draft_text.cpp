// Writing a draft as a sheet.
#include "bits/fail.hpp"
#include "xeus/sheet/draft.hpp"
#include "xml/characters.hpp"

namespace bimxml::xeus {
namespace {

constexpr std::size_t line_width = 100;

std::string escaped(std::string_view text) {
    std::string out;
    for (const char c : text) {
        const std::size_t special = std::string_view("&<>\"").find(c);
        if (special != std::string_view::npos) {
            out += std::array{"&amp;", "&lt;", "&gt;", "&quot;"}[special];
        } else {
            out += is_space(c) && c != ' ' ? concat("&#", int{c}, ";") : std::string(1, c);
        }
    }
    return out;
}

// The attribute `name`, broken into lines that start in `column`.
std::string name_list(const std::vector<std::string>& names, std::size_t column) {
    std::string out = "name=\"";
    std::size_t width = column;
    for (const std::string& name : names) {
        if (width != column) out += width + name.size() > line_width ? concat("\n", std::string(column, ' ')) : " ";
        width = (width + name.size() > line_width ? column : width) + name.size() + 1;
        out += name;
    }
    return out + '"';
}

std::string attribute_lines(const Draft::Element& element) {
    std::vector<std::pair<std::string, std::vector<std::string>>> by_type;
    for (const auto& [name, guess] : element.attributes) {
        const std::string type = guess.type();
        const auto found =
            std::find_if(by_type.begin(), by_type.end(), [&](const auto& it) { return it.first == type; });
        (found == by_type.end() ? by_type.emplace_back(type, std::vector<std::string>{}) : *found)
            .second.push_back(name);
    }
    std::string out;
    for (const auto& [type, names] : by_type) {
        out += concat("        <attr ", name_list(names, 20));
        if (type.starts_with('<')) {
            out += concat("><value>", type, "</value></attr>\n");
        } else {
            out += type == "char" ? "/>\n" : concat(" type=\"", type, "\"/>\n");
        }
    }
    return out;
}

std::string element_lines(const Draft::Element& element) {
    const std::string type = element.value.is_empty() ? "" : element.value.type();
    const bool is_named = !type.empty() && !type.starts_with('<');
    std::string inner;
    if (!element.attributes.empty())
        inner += concat("      <attlist>\n", attribute_lines(element), "      </attlist>\n");
    if (type.starts_with('<')) inner += concat("      <element_value>", type, "</element_value>\n");
    if (!element.children.empty()) {
        inner += concat("      <children>\n        <child_element ", name_list(element.children, 29),
                        "/>\n      </children>\n");
    }
    return concat("    <element name=\"", element.name, '"', is_named ? concat(" type=\"", type, '"') : "",
                  inner.empty() ? "/>\n" : concat(">\n", inner, "    </element>\n"));
}

}  // namespace

std::string choice_type(const std::vector<std::string_view>& items) {
    std::string words;
    std::string lists;
    for (const std::string_view item : items) {
        if (item.empty() || std::any_of(item.begin(), item.end(), is_space)) {
            lists += concat("<list>", escaped(item), "</list>");
        } else {
            words += concat(words.empty() ? "" : " ", escaped(item));
        }
    }
    return concat("<choice", words.empty() ? "" : concat(" of=\"", words, '"'),
                  lists.empty() ? "/>" : concat(">", lists, "</choice>"));
}

std::string Draft::text() const {
    std::string out = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xeus version=\"1\">\n  <head>\n";
    const std::string plain = default_prefix();
    Draft shown = *this;
    const auto shorten = [&](std::string& name) {
        if (!plain.empty() && name.starts_with(plain + ':')) name.erase(0, plain.size() + 1);
    };
    for (const auto& [uri, prefix] : prefixes) {
        out += concat("    <namespace ", prefix == plain ? "" : concat("prefix=\"", prefix, "\" "), "uri=\"",
                      escaped(uri), "\"/>\n");
    }
    std::for_each(shown.roots.begin(), shown.roots.end(), shorten);
    if (!roots.empty()) out += concat("    <root ", name_list(shown.roots, 16), "/>\n");
    out += "  </head>\n  <body>\n";
    for (Element& element : shown.elements) {
        shorten(element.name);
        std::for_each(element.children.begin(), element.children.end(), shorten);
        out += element_lines(element);
    }
    return out + "  </body>\n</xeus>\n";
}

// The first root's namespace can be the default one if it had no prefix, and no name needs it to have one.
std::string Draft::default_prefix() const {
    if (roots.empty() || !roots.front().starts_with("ns1:")) return {};
    for (const Element& element : elements) {
        const auto is_qualified = [](const auto& attribute) { return attribute.first.starts_with("ns1:"); };
        if (element.name.find(':') == std::string::npos ||
            std::any_of(element.attributes.begin(), element.attributes.end(), is_qualified))
            return {};
    }
    return "ns1";
}

}  // namespace bimxml::xeus
