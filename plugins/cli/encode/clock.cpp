#include "encode/clock.hpp"

#include <cmath>
#include <utility>

#include "bimxml/document_time.hpp"
#include "command.hpp"

namespace bimxml::cli {

Time to_time(long double nanoseconds) {
    if (nanoseconds > 9e18L) throw std::invalid_argument("that is more than 285 years");
    return Time(static_cast<std::int64_t>(std::floor(nanoseconds + 1e-3L)));
}

long double parse_period(const std::string& rate) {
    const std::size_t slash = rate.find('/');
    const double documents = parse_decimal(rate.substr(0, slash));
    const double seconds = slash == std::string::npos ? 1 : parse_decimal(rate.substr(slash + 1));
    if (documents == 0 || seconds == 0) throw std::invalid_argument("the rate must be above 0");
    return 1e9L * seconds / documents;
}

Timing Clock::time(const Document& document) {
    Timing timing = document.timing;
    if (period_) {
        timing.time = to_time(*period_ * count_);
        timing.duration = to_time(*period_ * ++count_) - *timing.time;
    }
    if (path_) timing.time = time_within(document);
    return timing;
}

// Readings of a clock count from the first. A document without a time, or with an earlier one, keeps the last.
Time Clock::time_within(const Document& document) {
    reader_.read(document.xml, tree_);
    const std::optional<DocumentTime> said = time_at(*path_, tree_);
    if (said && !origin_) origin_ = said->from_start ? Time(0) : said->time;
    Time::rep elapsed = 0;
    const Time reading = said ? said->following(*origin_ + last_) : Time(0);
    if (said && !__builtin_sub_overflow(reading.count(), origin_->count(), &elapsed) && Time(elapsed) >= last_) {
        last_ = Time(elapsed);
    } else if (!std::exchange(warned_, true)) {
        const char* fault = said ? "time-path goes backwards" : "time-path selects nothing";
        warn(document.locate({ErrorCode::invalid_document, fault}).what() +
             std::string("; such a document gets the time of the one before"));
    }
    return last_;
}

}  // namespace bimxml::cli
