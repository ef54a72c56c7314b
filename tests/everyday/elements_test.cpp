// The elements give the same result for files as people save them, and in any locale.
#include "everyday/forms.hpp"

namespace bimxml::test {
namespace {

using SavedForElements = EverydayTest;

// What comes out of a pipeline, which must not warn.
std::string launch(const std::string& pipeline) {
    return "timeout 60 gst-launch-1.0 " + pipeline +
           " ! filesink location=out > log; grep WARNING log >&2 || cat out\n";
}

const std::string source = "filesrc location='mes données.xml' ";
const std::string schema = " schema='mon schéma.xsd' catalog='mon catalogue.xml' ";
const std::string sheet = " sheet='ma feuille é.sheet' ";

TEST_P(SavedForElements, GiveTheSameUnits) {
    same_output(launch(source + "blocksize=3 ! bimenc strict=true time-path=/liste/@t" + schema));
    // GStreamer's typefind knows UTF-16 only by its mark or its declaration.
    const std::string typefind = GetParam().name == "Utf16AfterBlankLines" ? "" : "! typefind ";
    same_output(launch(source + typefind + "! bimwatch ! xeusenc" + sheet));
    same_output("exec < 'un dessin.svgz'; " + launch("fdsrc ! xeusenc"));
}

TEST_P(SavedForElements, ServeTheDecoders) {
    const std::string filter = "! bimfilter path=" + word() + schema;
    EXPECT_CONTAINS(same_output(launch(source + "! bimenc embed-schema=false" + schema + filter + "! bimdec" + schema)),
                    word());
    EXPECT_CONTAINS(same_output(launch(source + "! xeusenc embed-schema=false" + sheet + "! xeusdec" + sheet)), word());
}

INSTANTIATE_TEST_SUITE_P(Forms, SavedForElements, testing::ValuesIn(everyday_forms()),
                         testing::PrintToStringParamName());

using Launch = CommandTest;

// gst-launch chooses the user's locale, for the whole process.
TEST_F(Launch, IsTheSameInALocaleWithDecimalCommas) {
    dir.write("timed.xml", "<a t='0.25'><o x='0.125' y='0.25' w='0.5' p='0.75'/><o p='0.5'/></a><a t='1.5'/>");
    const std::string coded = "filesrc location=timed.xml ! bimenc time-path=/a/@t ";
    const std::string script =
        launch(coded + "! bimfilter 'path=o[@p>0.6]' ! bimdec ! srtenc") +
        launch("filesrc location=feed.xml ! bimwatch threshold=12.5 ! bimenc schema=camera.xsd") +
        launch(coded +
               "! o.meta videotestsrc num-buffers=1 timestamp-offset=300000000 pattern=black "
               "! video/x-raw,format=RGB,width=32,height=32 ! bimoverlay name=o object-path=o left-path=@x "
               "top-path=@y width-path=@w height-path=@w picture-width=1.0 picture-height=1.0");
    const std::string plain = output(script);
    EXPECT_CONTAINS(plain, "00:00:00,250 --> ");
    EXPECT_CONTAINS(plain, "p=0.75\n");
    EXPECT_GT(plain.find_last_not_of('\0'), plain.size() - 32 * 32 * 3) << "no box was drawn";
    EXPECT_TRUE(output(comma_locale(dir) + script) == plain);
}

TEST_F(Launch, LogsWhatPassesOnRequest) {
    const Outcome outcome = run("GST_DEBUG=bimxml:6 " + launch("filesrc location=feed.xml ! bimenc"));
    EXPECT_CONTAINS(outcome.err, "gives application/x-bim");
    EXPECT_CONTAINS(outcome.err, "takes eos event");
    EXPECT_CONTAINS(outcome.err, "pts 0:00:03.960000000");
}

}  // namespace
}  // namespace bimxml::test
