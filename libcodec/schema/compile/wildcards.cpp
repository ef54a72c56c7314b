#include "schema/compile/wildcards.hpp"

#include <iterator>

#include "xml/characters.hpp"

namespace bimxml::xsd {

NamespaceSet read_wildcard(XsdNode wildcard, Diagnostics& diagnostics) {
    const std::optional<std::string_view> excluded = wildcard.raw("notNamespace");
    if (excluded) diagnostics.warn(wildcard, "notNamespace is XML Schema 1.1");
    if (wildcard.raw("notQName")) diagnostics.warn(wildcard, "notQName is XML Schema 1.1 and is ignored");
    const std::string& target = wildcard.document->target;
    bool negated = excluded.has_value();
    std::set<std::string> listed;
    for (const std::string_view word : words_of(excluded.value_or(wildcard.raw("namespace").value_or("##any")))) {
        negated |= word == "##any" || word == "##other";
        if (word == "##other" || word == "##local") listed.emplace();
        if (word == "##other" || word == "##targetNamespace") listed.insert(target);
        if (!word.starts_with("##")) listed.emplace(word);
    }
    NamespaceSet set{{listed.begin(), listed.end()}, negated, Process::strict};
    if (wildcard.get("processContents") == "lax") set.process = Process::lax;
    if (wildcard.get("processContents") == "skip") set.process = Process::skip;
    return set;
}

NamespaceSet intersection_of(const NamespaceSet& a, const NamespaceSet& b) {
    NamespaceSet both{{}, a.negated && b.negated, a.process};
    const std::vector<std::string>& x = a.negated ? b.listed : a.listed;
    const std::vector<std::string>& y = a.negated ? a.listed : b.listed;
    const auto out = std::back_inserter(both.listed);
    if (both.negated) {
        std::set_union(x.begin(), x.end(), y.begin(), y.end(), out);
    } else if (a.negated || b.negated) {
        std::set_difference(x.begin(), x.end(), y.begin(), y.end(), out);
    } else {
        std::set_intersection(x.begin(), x.end(), y.begin(), y.end(), out);
    }
    return both;
}

NamespaceSet union_of(NamespaceSet a, NamespaceSet b) {
    a.negated = !a.negated;
    b.negated = !b.negated;
    NamespaceSet either = intersection_of(a, b);
    either.negated = !either.negated;
    return either;
}

std::string signature_of(const NamespaceSet& set) {
    std::string signature = ":wildcard :strict";
    if (set.process != Process::strict) signature = set.process == Process::lax ? ":wildcard :lax" : ":wildcard :skip";
    if (set.negated) signature += set.listed.empty() ? " :any" : " :not";
    for (const std::string& uri : set.listed) {
        // ##other also excludes names without a namespace, which its signature does not say.
        if (uri.empty() && set.negated && set.listed.size() > 1) continue;
        signature += concat(' ', uri.empty() ? ":absent" : uri);
    }
    return signature;
}

}  // namespace bimxml::xsd
