#include "xpst/camera_feed.hpp"

#include <algorithm>

#include "bits/fail.hpp"

namespace bimxml::test {
namespace {

std::string digits(int value, std::size_t width) {
    const std::string text = std::to_string(value);
    return concat(std::string(width - std::min(width, text.size()), '0'), text);
}

std::string tenths(int value) { return concat(value < 0 ? "-" : "", std::abs(value) / 10, ".", std::abs(value) % 10); }

}  // namespace

void CameraFeed::move_tracks() {
    constexpr std::array kinds{"Human", "Vehicle", "Animal"};
    std::erase_if(tracks_, [this](const Track& track) { return track.last_frame < frame_; });
    while (tracks_.size() < 3 || (tracks_.size() < 12 && between(1, 100) <= 3)) {
        tracks_.push_back({++last_id_, frame_ + between(50, 400), kinds.at(random_() % 3), between(2000, 17000),
                           between(2000, 9000), between(300, 2000), between(600, 2500), between(-25, 25),
                           between(-12, 12), between(600, 950)});
    }
    for (Track& track : tracks_) {
        track.x += track.x_step + between(-7, 7);
        track.y += track.y_step + between(-7, 7);
        track.width = std::max(100, track.width + between(-5, 5));
        track.height = std::max(100, track.height + between(-5, 5));
        track.likelihood = std::clamp(track.likelihood + between(-8, 8), 300, 990);
    }
}

std::string CameraFeed::word() {
    std::string text(1, static_cast<char>(between('A', 'Z')));
    for (int left = between(3, 7); left > 0; --left) text += static_cast<char>(between('a', 'z'));
    return text;
}

std::string CameraFeed::stamp(Oddity oddity) {
    const int seconds = 9 * 3600 + frame_ / 25;
    std::string date = "2026-03-14";
    if (oddity == Oddity::clock_jump) {
        date = std::to_string(between(1970, 2020));
        date += concat("-", digits(between(1, 12), 2));
        date += concat("-", between(10, 28));
    }
    return concat(date, "T", digits(seconds / 3600 % 24, 2), ":", digits(seconds / 60 % 60, 2), ":",
                  digits(seconds % 60, 2), ".", digits(frame_ % 25 * 40, 3), "Z");
}

std::string CameraFeed::object(Track track, Oddity oddity) {
    if (oddity == Oddity::position_jump) track.x = between(2000, 17000);
    const int left = oddity == Oddity::wild_number ? between(10'000'000, 999'999'999) : track.x - track.width / 2;
    std::string text = concat(
        "      <tt:Object ObjectId=\"", track.id, "\">\n        <tt:Appearance>\n          <tt:Shape>\n",
        "            <tt:BoundingBox left=\"", tenths(left), "\" top=\"", tenths(track.y - track.height / 2),
        "\" right=\"", tenths(track.x + track.width / 2), "\" bottom=\"", tenths(track.y + track.height / 2), "\"/>\n");
    if (oddity != Oddity::missing_element) {
        text += concat("            <tt:CenterOfGravity x=\"", tenths(track.x), "\" y=\"", tenths(track.y), "\"/>\n");
    }
    text += concat("          </tt:Shape>\n          <tt:Class>\n            <tt:Type Likelihood=\"0.",
                   track.likelihood / 10, "\">", oddity == Oddity::new_class ? word() : track.kind,
                   "</tt:Type>\n          </tt:Class>\n");
    if (oddity == Oddity::new_element) text += concat("          <tt:PlateNumber>", word(), "</tt:PlateNumber>\n");
    return text + "        </tt:Appearance>\n      </tt:Object>\n";
}

std::string CameraFeed::next(Oddity oddity) {
    move_tracks();
    std::string text =
        concat("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n",
               "<tt:MetadataStream xmlns:tt=\"http://www.onvif.org/ver10/schema\">\n  <tt:VideoAnalytics>\n",
               "    <tt:Frame UtcTime=\"", stamp(oddity), "\"");
    text += oddity == Oddity::new_attribute ? concat(" Source=\"", word(), "\">\n") : ">\n";
    const std::size_t odd = random_() % tracks_.size();
    for (std::size_t i = 0; i < tracks_.size(); ++i) text += object(tracks_[i], i == odd ? oddity : Oddity::none);
    ++frame_;
    return text + "    </tt:Frame>\n  </tt:VideoAnalytics>\n</tt:MetadataStream>\n";
}

}  // namespace bimxml::test
