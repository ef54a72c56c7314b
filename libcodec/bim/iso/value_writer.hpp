// Checking and writing simple values.
#pragma once

#include "bim/iso/codec_table.hpp"
#include "bim/iso/draft.hpp"
#include "bim/iso/number_codecs.hpp"

namespace bimxml::iso {

// Whether two spellings mean the same value of a simple type, as far as that can be told without a calendar.
bool is_same_value(const xsd::Simple& simple, std::string_view a, std::string_view b);

class ValueWriter {
public:
    ValueWriter(const SchemaTables& tables, std::vector<Codec> codecs) : tables_(tables), codecs_(std::move(codecs)) {}

    // An enumerated QName is given as its expanded name.
    Written write(Index simple, std::string_view text, Draft& out) const;
    // Writes some value of the type, to stand where the syntax needs one until a later command deletes it.
    void write_filler(Index simple, Draft& out) const;

private:
    Index find_enumerated(const xsd::Simple& simple, std::string_view text) const;
    Written check_text(const xsd::Simple& simple, std::string_view text) const;
    Written write_text(Index simple, std::string_view text, Draft& out) const;
    Written write_list(const xsd::Simple& simple, std::string_view text, Draft& out) const;
    Written write_union(const xsd::Simple& simple, std::string_view text, Draft& out) const;

    const SchemaTables& tables_;
    std::vector<Codec> codecs_;
};

}  // namespace bimxml::iso
