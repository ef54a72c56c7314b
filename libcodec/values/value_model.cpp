#include "values/value_model.hpp"

#include "schema/lexical.hpp"

namespace bimxml {
namespace {

using xsd::Primitive;

Mode usual_mode(const xsd::Simple& simple, ValueType type) {
    if (simple.primitive == Primitive::hex_binary || simple.primitive == Primitive::base64_binary) return Mode::packed;
    if (simple.primitive == Primitive::qname) return Mode::qname;
    constexpr std::array<Mode, 8> by_type{Mode::text,   Mode::word,     Mode::number, Mode::number,
                                          Mode::moment, Mode::duration, Mode::list,   Mode::text};
    return by_type[static_cast<unsigned>(type)];
}

}  // namespace

ValueSlot::ValueSlot(const SchemaTables& schema, const TextContext& context, xsd::Index simple_type,
                     xsd::Index preset_value)
    : simple(simple_type), preset(preset_value), lane{context} {
    if (simple == xsd::none) return;
    type = xsd::value_type(schema, simple);
    has_words = bimxml::has_words(schema, simple);
    first_mode = has_words ? Mode::word : usual_mode(schema.simples[simple], type);
}

void ValueModel::set_limits(const Limits& limits) {
    arena_.set_limits(limits);
    max_document_size_ = limits.max_document_size;
}

void ValueModel::reset(const SchemaTables& schema) {
    schema_ = &schema;
    next_block();
}

void ValueModel::next_block() {
    ++block_;
    usual_spelling_ = {};
    moment_orders_ = {};
    duration_look_ = usual_duration_look;
    list_.reset();
    arena_.clear();
    count_ = 1;
    follow_ = 0;
    load_ = 0;
    last_moment_ = nullptr;
}

void ValueModel::grow() {
    constexpr std::size_t most = 1 << 24;
    if (history_.size() >= most) fail(ErrorCode::limit, "a block has more than 16 million values");
    if (history_.size() * sizeof(Use) > std::max<std::uint64_t>(max_document_size_, 32 << 20))
        fail_document_size({.max_document_size = max_document_size_});
    history_.resize(history_.size() * 2);
    capacity_ = static_cast<std::uint32_t>(history_.size() - 1);
}

}  // namespace bimxml
