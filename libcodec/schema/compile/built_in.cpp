#include "schema/compile/built_in.hpp"

#include <array>

#include "bits/fail.hpp"

namespace bimxml::xsd {
namespace {

struct PrimitiveType {
    std::string_view name;
    Primitive primitive;
};

constexpr auto primitive_types = std::to_array<PrimitiveType>({
    {"string", Primitive::string},
    {"boolean", Primitive::boolean},
    {"decimal", Primitive::decimal},
    {"float", Primitive::float32},
    {"double", Primitive::float64},
    {"duration", Primitive::duration},
    {"dateTime", Primitive::date_time},
    {"time", Primitive::time},
    {"date", Primitive::date},
    {"gYearMonth", Primitive::string},
    {"gYear", Primitive::string},
    {"gMonthDay", Primitive::string},
    {"gDay", Primitive::string},
    {"gMonth", Primitive::string},
    {"hexBinary", Primitive::hex_binary},
    {"base64Binary", Primitive::base64_binary},
    {"anyURI", Primitive::string},
    {"QName", Primitive::qname},
    {"NOTATION", Primitive::qname},
});

struct DerivedType {
    std::string_view name, base, minimum = "", maximum = "";
};

constexpr auto derived_types = std::to_array<DerivedType>({
    {"normalizedString", "string"},
    {"token", "normalizedString"},
    {"language", "token"},
    {"NMTOKEN", "token"},
    {"Name", "token"},
    {"NCName", "Name"},
    {"ID", "NCName"},
    {"IDREF", "NCName"},
    {"ENTITY", "NCName"},
    {"integer", "decimal"},
    {"nonPositiveInteger", "integer", "", "0"},
    {"negativeInteger", "nonPositiveInteger", "", "-1"},
    {"long", "integer", "-9223372036854775808", "9223372036854775807"},
    {"int", "long", "-2147483648", "2147483647"},
    {"short", "int", "-32768", "32767"},
    {"byte", "short", "-128", "127"},
    {"nonNegativeInteger", "integer", "0", ""},
    {"positiveInteger", "nonNegativeInteger", "1", ""},
    {"unsignedLong", "nonNegativeInteger", "", "18446744073709551615"},
    {"unsignedInt", "unsignedLong", "", "4294967295"},
    {"unsignedShort", "unsignedInt", "", "65535"},
    {"unsignedByte", "unsignedShort", "", "255"},
});

std::string document(std::string_view target, std::string_view body) {
    return concat("<schema xmlns='", schema_namespace, "' targetNamespace='", target, "'>", body, "</schema>");
}

std::string restriction(const DerivedType& type) {
    const auto facet = [](std::string_view name, std::string_view value) {
        return value.empty() ? std::string() : concat("<", name, " value='", value, "'/>");
    };
    return concat("<simpleType name='", type.name, "'><restriction base='", type.base, "'>",
                  facet("minInclusive", type.minimum), facet("maxInclusive", type.maximum),
                  "</restriction></simpleType>");
}

std::string type_definitions() {
    std::string body =
        "<complexType name='anyType' mixed='true'>"
        "<sequence><any processContents='lax' minOccurs='0' maxOccurs='unbounded'/></sequence>"
        "<anyAttribute processContents='lax'/></complexType>"
        "<simpleType name='anySimpleType'/>";
    for (const PrimitiveType& type : primitive_types) body += restriction({type.name, "anySimpleType"});
    for (const DerivedType& type : derived_types) body += restriction(type);
    for (const auto& [list, item] : {std::pair{"NMTOKENS", "NMTOKEN"}, {"IDREFS", "IDREF"}, {"ENTITIES", "ENTITY"}}) {
        body += concat("<simpleType name='", list, "'><restriction><simpleType><list itemType='", item,
                       "'/></simpleType><minLength value='1'/></restriction></simpleType>");
    }
    return body;
}

std::string xml_attributes(bool dated) {
    const std::string_view lang = dated
                                      ? "<attribute name='lang' type='language'/>"
                                      : "<attribute name='lang'><simpleType><union memberTypes='language'><simpleType>"
                                        "<restriction base='string'><enumeration value=''/></restriction>"
                                        "</simpleType></union></simpleType></attribute>";
    return concat(lang,
                  "<attribute name='space'><simpleType><restriction base='NCName'>"
                  "<enumeration value='default'/><enumeration value='preserve'/></restriction></simpleType></attribute>"
                  "<attribute name='base' type='anyURI'/><attribute name='id' type='ID'/>"
                  "<attributeGroup name='specialAttrs'>"
                  "<attribute ref='xml:base'/><attribute ref='xml:lang'/><attribute ref='xml:space'/>",
                  dated ? "" : "<attribute ref='xml:id'/>", "</attributeGroup>");
}

constexpr std::string_view xsi_attributes =
    "<attribute name='type' type='QName'/><attribute name='nil' type='boolean'/>"
    "<attribute name='schemaLocation' type='string'/><attribute name='noNamespaceSchemaLocation' type='anyURI'/>";

}  // namespace

std::vector<std::string> built_in_documents(bool dated) {
    return {document(schema_namespace, type_definitions()), document(xml_namespace, xml_attributes(dated)),
            document(xsi_namespace, xsi_attributes)};
}

std::string_view built_in_name(XsdNode definition) {
    return definition.document->target == schema_namespace ? definition.get("name") : "";
}

void apply_built_in(std::string_view name, Simple& simple) {
    for (const PrimitiveType& type : primitive_types) {
        if (type.name != name) continue;
        simple.primitive = type.primitive;
        simple.white_space = name == "string" ? WhiteSpace::preserve : WhiteSpace::collapse;
        simple.flags = 0;
    }
    if (name == "anySimpleType" || name == "NOTATION") simple.flags = flag::untyped;
    if (name == "integer") simple.primitive = Primitive::integer;
    if (name == "normalizedString") simple.white_space = WhiteSpace::replace;
    if (name == "token") simple.white_space = WhiteSpace::collapse;
}

std::string_view stand_in_for(std::string_view name) {
    if (name == "dateTimeStamp") return "dateTime";
    if (name == "dayTimeDuration" || name == "yearMonthDuration") return "duration";
    return name == "anyAtomicType" ? "anySimpleType" : "";
}

}  // namespace bimxml::xsd
