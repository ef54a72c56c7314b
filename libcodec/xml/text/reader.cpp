// XmlReader: libxml2's SAX2 callbacks, turned into events.
#include <libxml/parser.h>

#include <exception>
#include <utility>

#include "bimxml/xml.hpp"
#include "bits/fail.hpp"
#include "xml/characters.hpp"
#include "xml/text/input_text.hpp"
#include "xml/text/parser_names.hpp"

namespace bimxml {
namespace {

// HUGE lifts libxml2's own limits, since Limits take their place. InputText has dealt with the encoding.
constexpr int parse_options = XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC;
// libxml2 copies a document that it gets in one piece.
constexpr std::size_t largest_in_one_piece = 64 << 20;
// A context that has gathered more than this is not used again.
constexpr std::uint32_t max_kept_names = 1024;
constexpr std::size_t max_kept_dictionary = 1 << 18;

std::string_view sized_view(const xmlChar* text, std::ptrdiff_t size) {
    return {reinterpret_cast<const char*>(text), static_cast<std::size_t>(size)};
}

std::string with_line_feeds(std::string_view text) {
    std::string out;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text.substr(i, 2) != "\r\n") out += text[i] == '\r' ? '\n' : text[i];
    }
    return out;
}

// Odd namespace URIs pass, and so do prefixes that are not declared, which broadcast equipment does write.
bool breaks_well_formedness(const xmlError& error) {
    if (error.level == XML_ERR_FATAL) return true;
    return error.level == XML_ERR_ERROR && error.domain == XML_FROM_NAMESPACE && error.code != XML_WAR_NS_URI &&
           error.code != XML_WAR_NS_URI_RELATIVE && error.code != XML_NS_ERR_UNDEFINED_NAMESPACE;
}

int read_piece(void* source, char* to, int room) {
    auto& rest = *static_cast<std::string_view*>(source);
    const std::size_t size = rest.copy(to, static_cast<std::size_t>(room));
    rest.remove_prefix(size);
    return static_cast<int>(size);
}

class Parser {
public:
    explicit Parser(const Limits& limits) : limits_(limits) {}

    void read(std::string_view bytes, EventSink& sink, const Timing& timing) {
        input_.load(bytes, limits_);
        if (input_.text().empty()) throw Error(ErrorCode::malformed_xml, "the document is empty", {"", 1, {}});
        if (!context_ || !reusable_) make_context();
        sink_ = &sink;
        timing_ = timing;
        open_.clear();
        prolog_read_ = 0;
        reusable_ = false;
        parse();
        const bool had_doctype = entities_.has_value();
        entities_.reset();
        if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
        if (context_->wellFormed == 0) fail(ErrorCode::malformed_xml, "the document is not well-formed");
        reusable_ =
            !had_doctype && names_.size() <= max_kept_names && xmlDictGetUsage(context_->dict) <= max_kept_dictionary;
        input_.release();
        if (bytes.size() > (1U << 20)) xmlCtxtReset(context_.get());
        sink.end_document();
    }

private:
    // Each entity is parsed in a context of its own, which shares _private.
    static Parser& of(void* context) { return *static_cast<Parser*>(static_cast<xmlParserCtxt*>(context)->_private); }

    // The C callback for a method. After a failure the rest of the document is passed over.
    template <auto Method, class... Arguments>
    static void call(void* context, Arguments... arguments) {
        Parser& self = of(context);
        self.guarded([&] { (self.*Method)(arguments...); });
    }

    template <class Action>
    void guarded(const Action& action) noexcept {
        if (failure_) return;
        try {
            action();
        } catch (...) {
            failure_ = std::current_exception();
        }
    }

    // Gives this reader's own errors their line, and leaves those of the sink alone.
    template <class Action>
    auto placed(const Action& action) const {
        try {
            return action();
        } catch (const Error& error) {
            throw error.within({"", line(), {}});
        }
    }

    void make_context() {
        xmlInitParser();
        names_.clear();
        context_.reset(xmlNewParserCtxt());
        if (!context_) throw std::bad_alloc();
        context_->_private = this;
        xmlSAXHandler& sax = *context_->sax;
        sax = {};
        sax.initialized = XML_SAX2_MAGIC;
        sax.startDocument = call<&Parser::start_document>;
        sax.endDocument = call<&Parser::check_end>;
        sax.startElementNs = [](void* context, auto... arguments) {
            call<&Parser::start_element>(context, arguments...);
            // Stopping frees the input, which libxml2 2.9 goes on reading after most other callbacks.
            if (of(context).failure_) xmlStopParser(static_cast<xmlParserCtxt*>(context));
        };
        sax.endElementNs = call<&Parser::end_element>;
        sax.characters = sax.ignorableWhitespace = call<&Parser::text>;
        sax.cdataBlock = call<&Parser::cdata>;
        sax.comment = call<&Parser::comment>;
        sax.processingInstruction = call<&Parser::instruction>;
        sax.internalSubset = call<&Parser::start_doctype>;
        sax.externalSubset = call<&Parser::end_doctype>;
        sax.entityDecl = call<&Parser::declare_entity>;
        sax.getEntity = get_entity;
        sax.getParameterEntity = get_parameter_entity;
        sax.serror = call<&Parser::report>;
    }

    void parse() {
        std::string_view text = input_.text();
        xmlParserCtxt* context = context_.get();
        xmlFreeDoc(text.size() <= largest_in_one_piece
                       ? xmlCtxtReadMemory(context, text.data(), static_cast<int>(text.size()), nullptr, nullptr,
                                           parse_options)
                       : xmlCtxtReadIO(context, read_piece, nullptr, &text, nullptr, nullptr, parse_options));
    }

    // In the document itself, wherever entities have led.
    std::uint32_t line() const {
        const int counted = context_->inputNr > 0 ? context_->inputTab[0]->line : 1;
        return static_cast<std::uint32_t>(counted) + input_.skipped_lines();
    }

    std::size_t position() const {
        const xmlParserInput& input = *context_->inputTab[0];
        return std::min(input.consumed + static_cast<std::size_t>(input.cur - input.base), input_.text().size());
    }

    void report(const xmlError* error) {
        if (!breaks_well_formedness(*error)) return;
        input_.check_utf8(line());
        std::string_view cause = error->message != nullptr ? error->message : "not well-formed";
        if (error->code == XML_ERR_DOCUMENT_EMPTY) cause = "this is not XML: no element starts here";
        throw Error(ErrorCode::malformed_xml, std::string(trimmed(cause.substr(0, cause.find('\n')))),
                    {"", line(), {}});
    }

    void start_document() {
        using Standalone = Declaration::Standalone;
        DocumentInfo info{{}, timing_};
        info.declaration.present = input_.has_declaration();
        info.declaration.version_1_1 = view_of(context_->version) == "1.1";
        if (info.declaration.present && context_->standalone >= 0) {
            info.declaration.standalone = context_->standalone == 1 ? Standalone::yes : Standalone::no;
        }
        sink_->start_document(info);
    }

    // libxml2 takes a NUL for the end. Padding is harmless, but nothing else may be dropped in silence.
    void check_end() {
        if (input_.text().find_first_not_of(std::string_view("\0 \t\r\n", 5), position()) != std::string_view::npos) {
            throw Error(ErrorCode::malformed_xml, "Extra content at the end of the document", {"", line(), {}});
        }
    }

    void start_element(const xmlChar* local, const xmlChar* prefix, const xmlChar* uri, int binding_count,
                       const xmlChar** bindings, int attribute_count, int defaulted, const xmlChar** attributes) {
        if (open_.size() >= limits_.max_depth) placed([this] { fail_depth(limits_); });
        bindings_.clear();
        for (int i = 0; i < binding_count; ++i, bindings += 2) {
            bindings_.push_back({view_of(bindings[0]), view_of(bindings[1])});
        }
        if (entities_) placed([&] { entities_->count_defaults(bindings_, static_cast<std::uint64_t>(defaulted)); });
        attributes_.clear();
        for (int i = defaulted; i < attribute_count; ++i, attributes += 5) {
            const Name& name = names_.find(attributes[0], attributes[1], attributes[2]);
            attributes_.push_back({&name, {sized_view(attributes[3], attributes[4] - attributes[3])}});
        }
        open_.push_back(&names_.find(local, prefix, uri));
        sink_->start_element({open_.back(), bindings_, attributes_, line()});
    }

    void end_element(const xmlChar* /*local*/, const xmlChar* /*prefix*/, const xmlChar* /*uri*/) {
        const Name& name = *open_.back();
        open_.pop_back();
        sink_->end_element(name);
    }

    void text(const xmlChar* text, int size) { sink_->text(sized_view(text, size)); }
    void cdata(const xmlChar* text, int size) { sink_->cdata(sized_view(text, size)); }

    // Comments and instructions in the internal subset travel in the DOCTYPE's text.
    bool outside_doctype() {
        if (context_->inSubset != 0) return false;
        if (open_.empty()) prolog_read_ = position();
        return true;
    }

    void comment(const xmlChar* text) {
        if (outside_doctype()) sink_->comment(view_of(text));
    }

    void instruction(const xmlChar* target, const xmlChar* data) {
        if (outside_doctype()) sink_->processing_instruction(view_of(target), view_of(data));
    }

    void start_doctype(const xmlChar* name, const xmlChar* /*public_id*/, const xmlChar* /*system_id*/) {
        xmlDoc* holder = context_->myDoc = xmlNewDoc(nullptr);
        if (holder == nullptr || xmlCreateIntSubset(holder, name, nullptr, nullptr) == nullptr) throw std::bad_alloc();
        entities_.emplace(holder, limits_, input_.text().size());
    }

    void end_doctype(const xmlChar* /*name*/, const xmlChar* /*public_id*/, const xmlChar* /*system_id*/) {
        constexpr std::string_view keyword = "<!DOCTYPE";
        const std::string_view all = input_.text();
        const std::size_t start = all.find_first_not_of(" \t\r\n", all.find(keyword, prolog_read_) + keyword.size());
        placed([&] { entities_->check_ahead(all.substr(position())); });
        sink_->doctype(with_line_feeds(all.substr(start, position() - 1 - start)));
    }

    void declare_entity(const xmlChar* name, int type, const xmlChar* /*public_id*/, const xmlChar* /*system_id*/,
                        const xmlChar* content) {
        entities_->declare(name, type, content);
    }

    xmlEntity* resolve(const xmlChar* name, bool in_attribute) {
        xmlEntity* entity = placed([&] { return entities_->general(name); });
        if (entity != nullptr && entity->etype != XML_EXTERNAL_GENERAL_PARSED_ENTITY) return entity;
        if (context_->inSubset != 0) return entities_->nothing();
        const std::string_view text = view_of(name);
        if (entity == nullptr) {
            const bool partly_unread = context_->hasExternalSubset != 0 || context_->hasPErefs != 0;
            if (!partly_unread || context_->standalone == 1 || !is_ncname(text)) {
                placed([&] { fail(ErrorCode::malformed_xml, "Entity '", text, "' not defined"); });
            }
        } else if (in_attribute) {
            placed([&] { fail(ErrorCode::malformed_xml, "an attribute refers to the external entity '", text, "'"); });
        }
        if (in_attribute) return entities_->marked(text);
        sink_->entity_reference(text);
        return entities_->nothing();
    }

    // With a DOCTYPE this never gives null, on which libxml2 would look the entity up itself and might open it.
    static xmlEntity* get_entity(void* context, const xmlChar* name) {
        Parser& self = of(context);
        if (!self.entities_) return nullptr;
        const bool in_attribute = static_cast<xmlParserCtxt*>(context)->instate == XML_PARSER_ATTRIBUTE_VALUE;
        xmlEntity* entity = self.entities_->nothing();
        self.guarded([&] { entity = self.resolve(name, in_attribute); });
        return entity;
    }

    static xmlEntity* get_parameter_entity(void* context, const xmlChar* name) {
        Parser& self = of(context);
        if (!self.entities_) return nullptr;
        xmlEntity* entity = nullptr;
        self.guarded([&] { entity = self.placed([&] { return self.entities_->parameter(name); }); });
        const bool internal = entity != nullptr && entity->etype == XML_INTERNAL_PARAMETER_ENTITY;
        return internal ? entity : self.entities_->no_declarations();
    }

    Limits limits_;
    InputText input_;
    std::unique_ptr<xmlParserCtxt, void (*)(xmlParserCtxt*)> context_{nullptr, &xmlFreeParserCtxt};
    bool reusable_ = false;
    ParserNames names_;
    std::optional<Entities> entities_;
    std::size_t prolog_read_ = 0;
    std::vector<const Name*> open_;
    std::vector<Binding> bindings_;
    std::vector<Attribute> attributes_;
    EventSink* sink_ = nullptr;
    Timing timing_;
    std::exception_ptr failure_;
};

}  // namespace

struct XmlReader::State : Parser {
    using Parser::Parser;
};

XmlReader::XmlReader(const Limits& limits) : state_(std::make_unique<State>(limits)) {}
XmlReader::~XmlReader() = default;

void XmlReader::read(std::string_view bytes, EventSink& sink, const Timing& timing) {
    state_->read(bytes, sink, timing);
}

void XmlReader::read(std::string_view bytes, Tree& tree) {
    TreeBuilder builder(tree);
    read(bytes, builder);
}

Tree parse_xml(std::string_view bytes, const Limits& limits) {
    Tree tree;
    XmlReader(limits).read(bytes, tree);
    return tree;
}

}  // namespace bimxml
