#include "stream/search/findings.hpp"

#include <utility>

#include "bits/fail.hpp"
#include "xml/characters.hpp"

namespace bimxml {

std::string Match::fragment() const {
    std::string text;
    write([&text](std::string_view piece) { text += piece; });
    return text;
}

namespace search {

// An element if it has a source, else an attribute.
class Findings::Found final : public Match {
public:
    Found(const Findings& findings, std::size_t depth, ElementSource& source)
        : findings_(findings), depth_(depth), source_(&source) {}
    Found(const Findings& findings, std::string_view local, std::string_view value)
        : findings_(findings), depth_(findings.depth() - 1), local_(local), value_(value) {}

    std::uint64_t document() const override { return findings_.documents_ - 1; }
    const Timing& timing() const override { return findings_.timing_; }

    std::string path() const override {
        std::string path;
        for (std::size_t depth = 0; depth <= depth_; ++depth) {
            const Element& element = findings_.open_[depth];
            path.append(1, '/').append(findings_.names_[element.name].local);
            if (depth != 0) path.append(1, '[').append(std::to_string(element.position)).append(1, ']');
        }
        return source_ != nullptr ? path : concat(path, "/@", local_);
    }

    void replay(EventSink& sink) const override {
        return source_ != nullptr ? source_->replay(depth_, sink) : sink.text(with_references(value_));
    }

    void write(const XmlWriter::Output& output) const override {
        if (source_ == nullptr) return output(with_references(value_));
        XmlWriter writer(output);
        replay(writer);
    }

private:
    const Findings& findings_;
    std::size_t depth_;
    ElementSource* source_ = nullptr;
    std::string_view local_;
    std::string_view value_;
};

void Findings::start(const MatchHandler& handler, bool by_path) {
    while (!open_.empty()) leave();
    handler_ = &handler;
    by_path_ = by_path;
    stopped_ = false;
    count_ = documents_ = 0;
}

void Findings::start_document(const Timing& timing) {
    ++documents_;
    timing_ = timing;
}

std::uint32_t Findings::name_id(std::string_view local) {
    const std::uint32_t id = names_.intern("", "", local).id;
    if (id >= siblings_.size()) siblings_.resize(id + std::size_t{1});
    return id;
}

void Findings::trim_names() {
    if (names_.memory() > (1 << 18)) names_.clear();
}

void Findings::pass(std::uint32_t name) {
    if (open_.empty()) return;
    Siblings& siblings = siblings_[name];
    if (siblings.depth != depth()) shadowed_.emplace_back(name, std::exchange(siblings, {depth(), 0}));
    ++siblings.count;
}

void Findings::enter(std::uint32_t name, bool selected) {
    if (selected) waiting_.push_back(depth());
    if (reports()) pass(name);
    open_.push_back({name, false, reports() ? siblings_[name].count : 0, shadowed_.size()});
}

void Findings::leave() {
    for (; shadowed_.size() > open_.back().first_shadowed; shadowed_.pop_back())
        siblings_[shadowed_.back().first] = shadowed_.back().second;
    open_.pop_back();
    if (!waiting_.empty() && waiting_.back() == depth()) waiting_.pop_back();
}

void Findings::match_text(ElementSource& source) {
    if (!by_path_ && !open_.empty() && !std::exchange(open_.back().matched, true)) report({*this, depth() - 1, source});
    for (const std::size_t depth : waiting_) report({*this, depth, source});
    waiting_.clear();
}

void Findings::match_attribute(std::string_view local, std::string_view value) { report({*this, local, value}); }

void Findings::report(const Found& found) {
    if (stopped_) return;
    ++count_;
    stopped_ = reports() && !(*handler_)(found);
}

}  // namespace search
}  // namespace bimxml
