// The prefixes that the decoder makes up, since the stream has none.
#pragma once

#include <map>
#include <set>

#include "bits/fail.hpp"
#include "schema/lexical.hpp"

namespace bimxml::iso {

class Prefixes {
public:
    // ns1, ns2 and so on in order of first use, and the same for the whole stream. NUL-terminated.
    std::string_view of(std::string_view uri) {
        if (uri.empty()) return "";
        if (uri == xml_namespace) return "xml";
        if (uri == xsi_namespace) return "xsi";
        const auto found = by_uri_.find(uri);
        if (found != by_uri_.end()) return found->second;
        return by_uri_.emplace(uri, concat("ns", by_uri_.size() + 1)).first->second;
    }

    // The QName for an expanded name that is a value.
    std::string qname(std::string_view expanded) {
        const auto [uri, local] = split_name(expanded);
        in_values_.emplace(uri);
        return qualified_name(of(uri), local);
    }

    // The namespaces of those values, which every document has to declare.
    const std::set<std::string, std::less<>>& in_values() const { return in_values_; }

private:
    std::map<std::string, std::string, std::less<>> by_uri_;
    std::set<std::string, std::less<>> in_values_;
};

}  // namespace bimxml::iso
