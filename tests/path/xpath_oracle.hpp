// Random paths, each with its meaning in XPath 1.0, and libxml2 to say what that selects.
#pragma once

#include <libxml/parser.h>
#include <libxml/xpath.h>
#include <libxml/xpathInternals.h>

#include <memory>
#include <random>

#include "bimxml/path.hpp"
#include "bits/fail.hpp"

namespace bimxml::test {

inline const Namespaces& random_path_namespaces() {
    static const Namespaces namespaces{{"p", "urn:p"}, {"q", "urn:q"}, {"d", "urn:d"}};
    return namespaces;
}

// Makes paths over the names and values of random_document().
class RandomPath {
public:
    std::string path;
    std::string xpath;

    explicit RandomPath(std::mt19937& random) : random_(random) {
        const unsigned opening = below(6);
        add(opening == 0 ? "/r/" : opening < 3 ? "" : "//", opening == 0 ? "/*/" : "//");
        for (unsigned more = below(3) / 2 + below(5) / 4;; --more) {
            name(false);
            for (unsigned i = below(2) + below(6) / 5; i > 0; --i) predicate();
            if (more == 0) break;
            add(pick({"/", "/", "//"}));
        }
        if (below(4) != 0) return;
        add(pick({"/", "/", "//"}));
        name(true);
        if (below(5) == 0) add(pick({"[.>100]", "[.!='']"}));
    }

private:
    unsigned below(unsigned count) { return static_cast<unsigned>(random_() % count); }
    std::string pick(const std::vector<std::string>& words) { return words[random_() % words.size()]; }
    void add(const std::string& text) { add(text, text); }

    void add(const std::string& to_path, const std::string& to_xpath) {
        path += to_path;
        xpath += to_xpath;
    }

    void name(bool attribute) {
        const std::string name = attribute ? pick({"id", "x", "k", "p:k", "q:*", "*", "xml:lang"})
                                           : pick({"a", "a", "item", "b", "*", "*", "p:a", "q:*", "d:item", "r"});
        const bool bare = name != "*" && name.find(':') == std::string::npos;
        add(attribute ? "@" : "");
        add(name, bare ? concat("*[local-name()='", name, "']") : name);
    }

    void nodes() {
        const unsigned choice = below(8);
        if (choice == 0) return add(".");
        name(choice > 4);
        if (choice != 1) return;
        add("/");
        name(below(2) == 0);
    }

    void term() {
        nodes();
        if (below(4) == 0) return;
        add(pick({"=", " = ", "!=", "<", "<=", " > ", ">="}));
        if (below(5) == 0) return nodes();
        add(pick({"0", "1000", "1.5", ".5", "-3", "12", "''", "' '", "'red'", "\"true\"", "'1.50'"}));
    }

    void predicate() {
        if (below(3) == 0) return add(pick({"[1]", "[2]", "[ 3 ]"}));
        const unsigned terms = 1 + below(2) * below(3);
        const bool grouped = terms == 3 && below(2) == 0;
        add(grouped ? "[(" : "[");
        for (unsigned i = 0; i < terms; ++i) {
            if (i != 0) add(pick({" and ", " or "}));
            term();
            if (grouped && i == 1) add(")");
        }
        add("]");
    }

    std::mt19937& random_;
};

class XPathOracle {
public:
    explicit XPathOracle(const std::string& xml)
        : document_(xmlReadMemory(xml.data(), static_cast<int>(xml.size()), nullptr, nullptr,
                                  XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_NOCDATA | XML_PARSE_NOWARNING),
                    xmlFreeDoc),
          context_(xmlXPathNewContext(document_.get()), xmlXPathFreeContext) {
        for (const auto& [prefix, uri] : random_path_namespaces())
            xmlXPathRegisterNs(context_.get(), chars(prefix), chars(uri));
    }

    // Where each selected node is, in document order, as /r[1]/a[2]/@id with local names.
    std::vector<std::string> select(const std::string& xpath) {
        const std::unique_ptr<xmlXPathObject, void (*)(xmlXPathObject*)> result(
            xmlXPathEvalExpression(chars(xpath), context_.get()), xmlXPathFreeObject);
        if (!result) throw std::logic_error("libxml2 refuses " + xpath);
        std::vector<std::string> places;
        for (int i = 0; i < xmlXPathNodeSetGetLength(result->nodesetval); ++i)
            places.push_back(place_of(result->nodesetval->nodeTab[i]));
        return places;
    }

    void set_variable(const std::string& name, const std::string& value) {
        xmlXPathRegisterVariable(context_.get(), chars(name), xmlXPathNewString(chars(value)));
    }

private:
    static const xmlChar* chars(const std::string& text) { return reinterpret_cast<const xmlChar*>(text.c_str()); }

    static std::string place_of(const xmlNode* node) {
        std::string place;
        for (; node->type != XML_DOCUMENT_NODE; node = node->parent) {
            int position = 1;
            for (const xmlNode* at = node->prev; at != nullptr; at = at->prev)
                position += at->type == XML_ELEMENT_NODE && xmlStrEqual(at->name, node->name) != 0 ? 1 : 0;
            const char* name = reinterpret_cast<const char*>(node->name);
            place.insert(0,
                         node->type == XML_ATTRIBUTE_NODE ? concat("/@", name) : concat("/", name, "[", position, "]"));
        }
        return place;
    }

    std::unique_ptr<xmlDoc, void (*)(xmlDoc*)> document_;
    std::unique_ptr<xmlXPathContext, void (*)(xmlXPathContext*)> context_;
};

}  // namespace bimxml::test
