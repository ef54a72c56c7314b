#include "bimxml/splitter.hpp"

#include <deque>
#include <limits>
#include <utility>

#include "bits/fail.hpp"
#include "xml/split/boundary_scanner.hpp"
#include "xml/text/inflater.hpp"

namespace bimxml {
namespace {

constexpr std::size_t max_marks = 1024;   // more chunks than the scanner ever looks ahead
constexpr unsigned max_rescans = 64;      // each reads the rest of the input again
constexpr std::size_t detected_size = 4;  // bytes that tell the encoding

std::uint32_t line_number(std::uint64_t line) {
    return static_cast<std::uint32_t>(std::min<std::uint64_t>(line, std::numeric_limits<std::uint32_t>::max()));
}

bool opens_wide_markup(std::string_view text) {
    const CodeUnits units = CodeUnits::detect(text);
    return units.width != 1 && !is_space(units.at(text, 0));
}

}  // namespace

class DocumentSplitter::State {
public:
    explicit State(const Limits& limits) : limits_(limits) {}

    void push(std::string_view bytes, const Timing& timing) {
        if (finished_) *this = State(limits_);
        if (paused_ && restarts(bytes, timing)) cut_ = rest().size();
        paused_ = false;
        began_in_chunk_ = false;
        compact();
        if (timing.time || (!marks_.empty() && !inflater_)) marks_.push_back({base_ + text_.size(), timing});
        if (marks_.size() > max_marks) marks_.pop_front();
        if (inflater_) {
            inflater_->push(bytes);
        } else {
            text_ += bytes;
        }
    }

    void pause() { paused_ = true; }
    void finish() { finished_ = true; }
    bool empty() const { return !open_ && !inflater_ && rest().empty(); }

    std::optional<SplitDocument> next() {
        for (;;) {
            if (open_ || begin()) {
                if (const std::optional<std::size_t> size = find_end()) {
                    check_size(*size);
                    const bool dropped = dropping_;
                    const SplitDocument document = take(*size);
                    if (dropped) continue;
                    return document;
                }
                check_size(rest().size());
            }
            if (!inflate()) return std::nullopt;
        }
    }

private:
    struct Mark {
        std::uint64_t position = 0;
        Timing timing;
    };

    std::string_view rest() const { return std::string_view(text_).substr(start_); }
    bool is_last() const { return finished_ && !inflater_; }

    void compact() {
        text_.erase(0, start_);
        base_ += std::exchange(start_, 0);
    }

    void skip(std::size_t size) {
        line_ += scanner_.units().count_lines(rest().substr(0, size));
        start_ += size;
    }

    // Without times, a chunk that ends a line comes from a writer of lines, and the next may be a child like the root.
    bool restarts(std::string_view bytes, const Timing& timing) const {
        if (!open_ || !began_in_chunk_ || inflater_ || (!timing.time && rest().ends_with('\n'))) return false;
        const std::string_view opening = scanner_.opening(rest());
        return !opening.empty() && bytes.starts_with(opening);
    }

    // Passes over white space, and over the NUL that ends a C string. False if more bytes are needed to go on.
    bool skip_separators() {
        const CodeUnits& units = scanner_.units();
        while (!rest().empty()) {
            const std::string_view text = rest();
            const bool decided = text.size() >= detected_size || is_last() || paused_;
            if (base_ + start_ == 0 && (!decided || CodeUnits::detect(text).width != 1)) {
                return text.size() >= detected_size || is_last();  // blank lines may be what tells the encoding
            }
            if (units.has(text, 0) && is_space(units.at(text, 0))) {
                skip(units.width);
            } else if (!decided && (units.width != 1 || !is_space(text[0]))) {
                return false;
            } else if (is_space(text[0]) || (text[0] == 0 && !opens_wide_markup(text))) {
                skip(1);
            } else {
                return text.size() >= detected_size || is_last();
            }
        }
        return false;
    }

    bool begin() {
        if (!skip_separators()) return false;
        if (is_gzip(rest()) && !inflater_ && base_ + start_ >= inflated_end_) {
            inflater_ = std::make_unique<Inflater>();
            inflater_->push(rest());
            text_.resize(start_);
            return false;
        }
        scanner_.begin(rest());
        timing_ = {};
        for (; !marks_.empty() && marks_.front().position <= base_ + start_; marks_.pop_front()) {
            timing_ = marks_.front().timing;
        }
        open_ = true;
        began_in_chunk_ = true;
        return true;
    }

    std::optional<std::size_t> find_end() {
        if (cut_) return std::exchange(cut_, std::nullopt);
        if (const auto size = scanner_.scan(rest(), is_last())) return size;
        if (is_last()) return scanner_.is_closed() ? rest().size() : end_of_unclosed();
        if (paused_ && !inflater_ && scanner_.could_end(rest().size())) return rest().size();
        if (dropping_) skip(scanner_.forget());
        return std::nullopt;
    }

    // A document that never closed may have swallowed others: they start a line the way that it starts.
    std::size_t end_of_unclosed() {
        const std::string_view opening = scanner_.opening(rest());
        if (opening.empty() || ++rescans_ > max_rescans) return rest().size();
        const std::size_t line_end = rest().find(concat("\n", opening));
        return line_end == std::string_view::npos ? rest().size() : line_end + 1;
    }

    void check_size(std::size_t size) {
        if (dropping_ || size <= limits_.max_document_size) return;
        dropping_ = true;
        try {
            fail_document_size(limits_);
        } catch (const Error& error) {
            throw error.within({{}, line_number(line_), {}});
        }
    }

    SplitDocument take(std::size_t size) {
        const SplitDocument document{rest().substr(0, size), line_number(line_), timing_,
                                     let_go_ && scanner_.is_stray()};
        let_go_ = paused_ && size == rest().size();
        skip(size);
        open_ = false;
        dropping_ = false;
        return document;
    }

    // False if that gave no news.
    bool inflate() {
        if (!inflater_) return false;
        compact();
        const Inflater::Result result = inflater_->expand(text_);
        inflated_end_ = base_ + text_.size();
        if (result == Inflater::Result::more) return true;
        if (result == Inflater::Result::starved && !finished_) return false;
        if (result == Inflater::Result::ended) return after_member();
        inflater_.reset();
        const std::uint32_t line = line_number(line_);
        skip(rest().size());
        open_ = false;
        dropping_ = false;
        throw Error(ErrorCode::malformed_xml, Inflater::fault(result), {{}, line, {}});
    }

    // Another member may go on with the same document. Anything else is plain text.
    bool after_member() {
        const std::string_view following = inflater_->rest();
        if (following.empty() && !finished_ && !paused_) return false;
        if (following.starts_with('\x1F')) {
            inflater_->restart();
        } else {
            text_ += following;
            inflater_.reset();
        }
        return true;
    }

    Limits limits_;
    BoundaryScanner scanner_;
    std::unique_ptr<Inflater> inflater_;
    std::string text_;
    std::size_t start_ = 0;   // of the open document
    std::uint64_t base_ = 0;  // how much text came before text_
    std::uint64_t inflated_end_ = 0;
    std::uint64_t line_ = 1;
    std::deque<Mark> marks_;
    Timing timing_;
    std::optional<std::size_t> cut_;
    unsigned rescans_ = 0;
    bool open_ = false;
    bool dropping_ = false;
    bool began_in_chunk_ = false;
    bool paused_ = false;
    bool let_go_ = false;
    bool finished_ = false;
};

Error SplitDocument::locate(const Error& error) const {
    Place place = error.place();
    place.line = line_number(std::uint64_t{line} + std::max(place.line, 1U) - 1);
    place.offset.reset();
    return {error.code(), error.cause(), place};
}

DocumentSplitter::DocumentSplitter(const Limits& limits) : state_(std::make_unique<State>(limits)) {}
DocumentSplitter::DocumentSplitter(DocumentSplitter&& other) noexcept = default;
DocumentSplitter& DocumentSplitter::operator=(DocumentSplitter&& other) noexcept = default;
DocumentSplitter::~DocumentSplitter() = default;

void DocumentSplitter::push(std::string_view bytes, const Timing& timing) { state_->push(bytes, timing); }
void DocumentSplitter::pause() { state_->pause(); }
void DocumentSplitter::finish() { state_->finish(); }
std::optional<SplitDocument> DocumentSplitter::next() { return state_->next(); }
bool DocumentSplitter::empty() const { return state_->empty(); }

}  // namespace bimxml
