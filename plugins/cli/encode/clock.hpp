// The times that bimxml encode gives to documents.
#pragma once

#include "bimxml/xml.hpp"
#include "input.hpp"

namespace bimxml::cli {

// These throw std::invalid_argument. A period is the nanoseconds from one document to the next, from a rate N or N/D.
Time to_time(long double nanoseconds);
long double parse_period(const std::string& rate);

// Goes by the path, else by the period, else by the times that the documents came with.
class Clock {
public:
    Clock(std::optional<Path> path, std::optional<long double> period, const Limits& limits)
        : path_(std::move(path)), period_(period), reader_(limits) {}

    Timing time(const Document& document);

private:
    Time time_within(const Document& document);

    std::optional<Path> path_;
    std::optional<long double> period_;
    std::uint64_t count_ = 0;
    std::optional<Time> origin_;
    Time last_{0};
    bool warned_ = false;
    XmlReader reader_;
    Tree tree_;
};

}  // namespace bimxml::cli
