#include "reader.hpp"

#include <utility>

namespace bimxml::sax {
namespace {

// Past these, what a reader holds on to is not worth its set-up time.
constexpr std::size_t largest_kept_unit = 1 << 20;
constexpr int most_kept_names = 20000;

DecoderSettings settings_for(InputKind kind, xmlParserCtxt* const& context) {
    DecoderSettings settings = process_settings();
    settings.iso = kind == InputKind::iso;
    settings.on_warning = [&context](const std::string& message) {
        report(context, XML_ERR_WARNING, XML_ERR_OK, printable(message));
    };
    return settings;
}

bool is_untouched(const xmlParserCtxt& context) {
    return context.errNo == 0 && context.lastError.level == XML_ERR_NONE && !is_stopped(context) &&
           context.myDoc == nullptr && context.intSubName == nullptr && context._private == nullptr &&
           context.wellFormed != 0 && context.valid != 0 && xmlDictSize(context.dict) < most_kept_names;
}

// What a callback that sets the context's options changes.
int options_of(const xmlParserCtxt& context) {
    return context.options ^ context.replaceEntities << 24 ^ context.validate << 25 ^ context.loadsubset << 26;
}

}  // namespace

std::shared_ptr<Reader> Reader::borrow(ThreadState& thread, InputKind kind) {
    std::shared_ptr<Reader> reader = std::move(thread.spare);
    if (reader && kind == InputKind::native && reader->version_ == process_settings_version()) return reader;
    return std::make_shared<Reader>(kind);
}

void Reader::give_back(ThreadState& thread, std::shared_ptr<Reader> reader) {
    if (!reader->reusable_ || reader->settings_.key) return;
    reader->own_is_touched_ = reader->own_context_ && !is_untouched(*reader->own_context_);
    reader->decoder_.flush();
    thread.spare = std::move(reader);
}

Reader::Reader(InputKind kind) : settings_(settings_for(kind, context_)), decoder_(settings_) {}

xmlParserCtxt& Reader::own_context() {
    const int defaults = context_defaults();
    if (!own_context_ || own_is_touched_ || defaults != own_defaults_ || options_of(*own_context_) != own_options_) {
        xmlInitParser();
        OwnedContext fresh(xmlNewParserCtxt());
        if (!fresh) throw std::bad_alloc();
        push_blank_input(*fresh, nullptr);
        const bool inherits = own_context_ && xmlDictSize(own_context_->dict) < most_kept_names;
        if (inherits) share_dictionary(*own_context_, *fresh);
        own_context_ = std::move(fresh);
        own_is_touched_ = false;
        own_defaults_ = defaults;
        own_options_ = options_of(*own_context_);
        knows_own_dictionary_ = knows_own_dictionary_ && inherits;
    }
    return *own_context_;
}

void Reader::start(xmlParserCtxt& context, CallState& state, const ThreadSettings& settings, Bridge::Use how) {
    context_ = &context;
    const bool is_own = &context == own_context_.get();
    how.same_dictionary = std::exchange(knows_own_dictionary_, is_own) && is_own;
    bridge_.use(context, state, settings, how);
    splitter_.reset();
}

// False after a failure.
template <class Action>
bool Reader::guarded(const Action& action) {
    try {
        action();
        return true;
    } catch (const Stopped&) {
        reusable_ = false;
    } catch (...) {
        reusable_ = false;
        report_exception(context_);
    }
    bridge_.abandon();
    return false;
}

void Reader::read_all(std::string_view stream) {
    if (context_->recovery != 0) {
        read(stream);
        return finish();
    }
    guarded([&] {
        decoder_.decode_all_direct(as_bytes(stream), bridge_);
        note_units(as_bytes(stream));
        require_document();
    });
}

void Reader::keep(std::string_view chunk) {
    if (!splitter_) splitter_.emplace(settings_.limits, settings_.iso);
    guarded([&] { splitter_->push(as_bytes(chunk)); });
}

void Reader::read(std::string_view chunk) {
    keep(chunk);
    while (!is_stopped(*context_) && read_next_unit()) {
    }
}

// With XML_PARSE_RECOVER a unit that fails is passed over. Where no unit starts, nothing can go on.
bool Reader::read_next_unit() {
    std::optional<ByteView> unit;
    if (!guarded([&] { unit = splitter_->next(); })) context_->disableSAX = 1;
    if (!unit) return false;
    guarded([&] {
        try {
            decoder_.decode_direct(*unit, bridge_);
            note_units(*unit);
        } catch (const Error& error) {
            throw error.within({"", 0, splitter_->offset() - unit->size()});
        }
    });
    return true;
}

void Reader::finish() {
    if (is_stopped(*context_)) return;
    guarded([this] {
        splitter_->finish();
        decoder_.finish();
        require_document();
    });
}

// A schema that one stream brings along must not serve the streams of later calls.
void Reader::note_units(ByteView units) {
    reusable_ = reusable_ && !settings_.iso && units.size() <= largest_kept_unit;
    while (reusable_ && !units.empty()) {
        const std::optional<UnitHeader> header = read_header(units, settings_.limits);
        reusable_ = header && header->attachment_size == 0 && header->size() <= units.size();
        if (reusable_) units = units.subspan(header->size());
    }
}

void Reader::require_document() const {
    if (!bridge_.had_document()) throw Error(ErrorCode::corrupt, "the stream has no key unit to start from");
}

}  // namespace bimxml::sax
