// The codecs of integers, floats and binary values.
#pragma once

#include "bim/iso/fields.hpp"

namespace bimxml::iso {

// What became of a value. After a fault, the bits that were written are of no use.
struct Written {
    std::string fault;  // continues "the value ..."; empty if there is none
    ErrorCode code = ErrorCode::invalid_document;
    bool respelled = false;      // it comes back with the same meaning in another spelling
    bool loses_binding = false;  // it is a QName, and its namespace is not carried

    bool failed() const { return !fault.empty(); }

    static Written as(bool exact) { return {"", ErrorCode::invalid_document, !exact, false}; }
    static Written invalid(std::string_view fault) {
        return {std::string(fault), ErrorCode::invalid_document, false, false};
    }
    static Written unsupported(std::string_view fault) {
        return {std::string(fault), ErrorCode::unsupported, false, false};
    }
};

Written put_integer(BitWriter& out, const xsd::Simple& simple, std::string_view text);
std::string get_integer(BitReader& in, const xsd::Simple& simple);

// By the simple type's primitive: xs:float or xs:double.
Written put_real(BitWriter& out, const xsd::Simple& simple, std::string_view text);
std::string get_real(BitReader& in, const xsd::Simple& simple);

// By the simple type's primitive: xs:hexBinary or xs:base64Binary.
Written put_binary(BitWriter& out, const xsd::Simple& simple, std::string_view text);
std::string get_binary(BitReader& in, const xsd::Simple& simple);

// An xs:decimal without what does not count, so that equal numbers give equal text. Nothing if it is none.
std::optional<std::string> plain_decimal(std::string_view text);

}  // namespace bimxml::iso
