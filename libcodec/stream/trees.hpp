// Getting a unit's documents as trees, from any method.
#pragma once

#include "method/method.hpp"

namespace bimxml {

// Calls `report(tree, timing)` for each document. The tree is the method's own if it keeps one, or else `built`.
template <class Report>
void decode_to_trees(MethodDecoder& method, const DecodeRequest& request, Tree& built, const Report& report) {
    class ReportingBuilder final : public TreeBuilder {
    public:
        ReportingBuilder(Tree& tree, const Report& on_end) : TreeBuilder(tree), built_(tree), report_(on_end) {}

        void start_document(const DocumentInfo& info) override {
            timing_ = info.timing;
            TreeBuilder::start_document(info);
        }

        void end_document() override {
            TreeBuilder::end_document();
            report_(built_, timing_);
        }

    private:
        const Tree& built_;
        const Report& report_;
        Timing timing_;
    };

    if (const Tree* tree = method.apply(request)) return report(*tree, request.timing);
    ReportingBuilder builder(built, report);
    method.decode(request, builder);
}

}  // namespace bimxml
