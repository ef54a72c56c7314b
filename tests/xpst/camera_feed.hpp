// A made-up ONVIF feed of tracked objects at 25 frames a second, into which oddities can be planted.
#pragma once

#include <array>
#include <random>
#include <string>
#include <vector>

namespace bimxml::test {

enum class Oddity : std::uint8_t {
    none,
    new_element,      // an object has a number plate
    new_attribute,    // a frame names its source
    missing_element,  // an object has no centre of gravity
    new_class,        // an object is of a class never seen
    wild_number,      // a coordinate is far out of range
    clock_jump,       // a frame is dated years back
    position_jump,    // an object is elsewhere in the picture
};

inline constexpr std::array<const char*, 8> oddity_names{"none",      "new_element", "new_attribute", "missing_element",
                                                         "new_class", "wild_number", "clock_jump",    "position_jump"};

// Objects come, drift and go. An oddity lasts for one frame, and is spelled differently each time.
class CameraFeed {
public:
    explicit CameraFeed(unsigned seed) : random_(seed) {}

    std::string next(Oddity oddity = Oddity::none);

private:
    // Lengths are in tenths of a pixel.
    struct Track {
        int id;
        int last_frame;
        const char* kind;
        int x, y, width, height, x_step, y_step;
        int likelihood;  // in thousandths
    };

    int between(int low, int high) { return low + static_cast<int>(random_() % static_cast<unsigned>(high - low + 1)); }
    void move_tracks();
    std::string word();
    std::string stamp(Oddity oddity);
    std::string object(Track track, Oddity oddity);

    std::mt19937 random_;
    std::vector<Track> tracks_;
    int frame_ = 0;
    int last_id_ = 100;
};

}  // namespace bimxml::test
