// Lets a document be decoded to its end after the sink has stopped it, because the next one builds on all of it.
#pragma once

#include <exception>

#include "bimxml/error.hpp"
#include "bimxml/events.hpp"

namespace bimxml::xpst {

class PatientSink final : public EventSink {
public:
    explicit PatientSink(EventSink& to) : to_(to) {}

    // Throws what the sink threw.
    void finish() const {
        if (stop_) std::rethrow_exception(stop_);
    }

    void start_document(const DocumentInfo& info) override { pass(&EventSink::start_document, info); }
    void end_document() override { pass(&EventSink::end_document); }
    void start_element(const StartTag& tag) override { pass(&EventSink::start_element, tag); }
    void end_element(const Name& name) override { pass(&EventSink::end_element, name); }
    void text(std::string_view text) override { pass(&EventSink::text, text); }
    void cdata(std::string_view content) override { pass(&EventSink::cdata, content); }
    void comment(std::string_view text) override { pass(&EventSink::comment, text); }
    void doctype(std::string_view text) override { pass(&EventSink::doctype, text); }
    void entity_reference(std::string_view name) override { pass(&EventSink::entity_reference, name); }

    void processing_instruction(std::string_view target, std::string_view data) override {
        pass(&EventSink::processing_instruction, target, data);
    }

private:
    // An Error, such as a limit's, ends the unit at once, and the decoder then waits for a key unit.
    template <class Event, class... Arguments>
    void pass(Event event, const Arguments&... arguments) {
        try {
            if (!stop_) (to_.*event)(arguments...);
        } catch (const Error&) {
            throw;
        } catch (...) {
            stop_ = std::current_exception();
        }
    }

    EventSink& to_;
    std::exception_ptr stop_;
};

}  // namespace bimxml::xpst
