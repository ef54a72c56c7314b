// Typed values, handed to the callback of bimxmlSetValueHandler.
#pragma once

#include "bimxml/typed.hpp"
#include "names.hpp"
#include "registry.hpp"

namespace bimxml::sax {

// A value that is ready for the callback.
class ConvertedValue {
public:
    // False if `value` is plain text, or is not what its type says.
    bool convert(const Value& value);
    void send(const xmlParserCtxt& context, bimxmlValueFunc handler, const SaxName& name, bool is_attribute) const;

    const Name* owner = nullptr;

private:
    TypedValue typed_;
};

}  // namespace bimxml::sax
