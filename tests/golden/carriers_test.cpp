// Media files that were made with version 1 give their documents back.
#include "cli/run.hpp"
#include "golden/golden.hpp"

namespace bimxml::test {
namespace {

class Carrier : public CommandTest, public testing::WithParamInterface<std::string> {};

std::string unwrapping(const std::string& name) {
    if (name.ends_with(".ts")) return "tsdemux ! bimunpack";
    if (name.ends_with(".mkv")) return "matroskademux ! bimunpack";
    if (name.ends_with(".h264.mp4")) return "qtdemux ! h264parse ! bimseiextract";
    if (name.ends_with(".h265.mp4")) return "qtdemux ! h265parse ! bimseiextract";
    return "application/x-rtp-stream,media=application,clock-rate=90000,encoding-name=SMPTE336M ! rtpstreamdepay ! "
           "rtpklvdepay ! bimunpack";
}

TEST_P(Carrier, GivesItsDocuments) {
    const std::string& name = GetParam();
    std::filesystem::copy(golden("carriers/" + name), dir / "in");
    std::filesystem::copy(golden("resources/camera.bims"), dir / "camera.bims");
    const std::string decoder = name.find(".xeus") != std::string::npos ? "xeusdec" : "bimdec schema=camera.bims";
    const std::string text = output("timeout 60 gst-launch-1.0 -q filesrc location=in ! " + unwrapping(name) + " ! " +
                                    decoder + " ! application/xml ! fdsink");
    EXPECT_TRUE(traces_of(text) == expected_in(name)) << text.substr(0, 2000);
}

INSTANTIATE_TEST_SUITE_P(Version1, Carrier, testing::ValuesIn(files_in("carriers")), test_name);

}  // namespace
}  // namespace bimxml::test
