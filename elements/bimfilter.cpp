#include "bimfilter.hpp"

#include "base/unit_consumer.hpp"
#include "bimxml/filter.hpp"

namespace bimxml::gst {
namespace {

Specs specs() {
    const Specs own{
        while_playing(text_spec("path", "PATH to the subtrees to keep; without it, everything stays")),
        while_playing(flag_spec("invert", "Drop what the path selects instead of keeping it")),
        flag_spec("drop-empty", "Send a GAP event in place of a unit in which nothing is kept"),
        flag_spec("post-messages", "Post each match on the bus, as a bimxml-match message"),
        sheet_spec(),
    };
    return own + schema_specs() + UnitConsumer::specs();
}

class BimFilter final : public UnitConsumer {
public:
    using UnitConsumer::UnitConsumer;

    // A mistake in a path that is set while playing must not end the stream.
    void adjust() override {
        try {
            const std::optional<Path> path = path_of(properties(), "path");
            const bool invert = path && properties().flag("invert");
            if (path.value_or(everything_).text() == path_.text() && invert == invert_) return;
            path_ = path.value_or(everything_);
            invert_ = invert;
        } catch (const Error& error) {
            if (!filter_) throw;
            warn(std::string(error.what()).append("; the old path stays"));
            return;
        }
        if (filter_) filter_->set_path(path_, invert_);
    }

private:
    void open(const DecoderSettings& settings, ByteView decoder_init) override {
        filter_.emplace(path_, FilterSettings{settings, invert_, properties().flag("drop-empty"),
                                              properties().flag("post-messages")});
        decoder_init_.clear();
        needs_decoder_init_ = settings.iso;
        if (settings.iso) send(filter_->filter(decoder_init).units, {});
        negotiate();
    }

    CapsPtr output_caps() override {
        if (input_kind().format == Format::iso && decoder_init_.empty()) return nullptr;
        return negotiate_units(output().pad(), {input_kind().format, decoder_init_});
    }

    void consume(const InputUnit& unit) override {
        const Filtered filtered = filter_->filter(unit.bytes);
        for (const Filtered::Match& match : filtered.matches) {
            const Stamp stamp = unit.stamp_of_part(match.timing);
            if (unit.decode_only || stamp.end() < output().segment().start) continue;
            post(gst_structure_new("bimxml-match", "path", G_TYPE_STRING, match.path.c_str(), "content", G_TYPE_STRING,
                                   match.content.c_str(), nullptr),
                 stamp, output().segment());
        }
        if (filtered.units.empty() && !unit.decode_only) output().gap(unit.stamp);
        send(filtered.units, unit);
    }

    void send(const std::vector<Unit>& units, const InputUnit& cause) {
        for (const Unit& unit : units) {
            if (needs_decoder_init_) {
                needs_decoder_init_ = false;
                decoder_init_ = unit.bytes;
                announce_decoder_init(output(), decoder_init_);
                continue;
            }
            BufferPtr buffer = make_buffer(unit.bytes, cause.stamp_of_part(unit.timing), unit.key);
            if (cause.decode_only) GST_BUFFER_FLAG_SET(buffer.get(), GST_BUFFER_FLAG_DECODE_ONLY);
            output().push(std::move(buffer));
        }
    }

    void forget() override { filter_->flush(); }

    void drain() override {
        UnitConsumer::drain();
        InputUnit end;
        end.stamp.time = output().position();
        if (filter_) send(filter_->finish(), end);
    }

    const Path everything_{"/*"};
    Path path_ = everything_;
    bool invert_ = false;
    std::optional<Filter> filter_;
    Bytes decoder_init_;
    bool needs_decoder_init_ = false;
};

}  // namespace

ElementInfo bimfilter_info() {
    return {
        .name = "bimfilter",
        .type_name = "GstBimFilter",
        .title = "BiM filter",
        .klass = "Filter/Metadata",
        .description = "Keeps or drops the subtrees that a PATH selects; whole fragments are not even decoded",
        .pads = {{"sink", GST_PAD_SINK, unit_caps}, {"src", GST_PAD_SRC, parsed_unit_caps}},
        .properties = specs,
        .make = make<BimFilter>,
    };
}

}  // namespace bimxml::gst
