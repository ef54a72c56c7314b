#include "typed.hpp"

namespace bimxml::sax {

static_assert(static_cast<int>(ValueType::boolean) == BIMXML_VALUE_BOOLEAN &&
              static_cast<int>(ValueType::path) == BIMXML_VALUE_PATH);

bool ConvertedValue::convert(const Value& value) {
    if (value.type == ValueType::text) return false;
    if (bimxml::convert(value, typed_)) return true;
    // Without text to fall back on, numbers that do not fit their type go out as a list.
    return value.numbers != nullptr && bimxml::convert({{}, ValueType::numbers, value.numbers}, typed_);
}

void ConvertedValue::send(const xmlParserCtxt& context, bimxmlValueFunc handler, const SaxName& name,
                          bool is_attribute) const {
    const bool is_list = typed_.type == ValueType::numbers || typed_.type == ValueType::path;
    const bimxmlValue value{static_cast<bimxmlValueType>(typed_.type),
                            is_attribute ? 1 : 0,
                            name.local,
                            name.prefix,
                            name.uri,
                            typed_.integer,
                            typed_.real,
                            is_list ? typed_.numbers.data() : nullptr,
                            is_list ? typed_.numbers.size() : 0,
                            typed_.commands.c_str()};
    handler(context.userData, &value);
}

}  // namespace bimxml::sax
