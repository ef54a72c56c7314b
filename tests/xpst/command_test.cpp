// bimxml train, surprise and classify, and --model.
#include "cli/run.hpp"
#include "xpst/camera_feed.hpp"
#include "xpst/ledger.hpp"

namespace bimxml::test {
namespace {

class ModelCommands : public CommandTest {
protected:
    ModelCommands() {
        CameraFeed feed(1);
        std::string frames;
        for (int i = 0; i < 10; ++i) frames += feed.next();
        dir.write("frames.xml", frames);
        dir.write("frame.xml", CameraFeed(2).next());
        dir.write("orders.xml", ledger(9000));
        dir.write("order.xml", ledger(100, 2));
        output("bimxml train frames.xml -o camera.model; bimxml train orders.xml -o shop.model");
    }
};

TEST_F(ModelCommands, AModelShrinksFilesAndIsFoundByFingerprint) {
    output(
        "bimxml encode --format xpst frame.xml -o cold; bimxml encode --format xpst --model camera.model frame.xml -o "
        "warm");
    EXPECT_LT(read("warm").size() * 2, read("cold").size());
    EXPECT_EQ(trace_of(output("BIMXML_PATH=. bimxml decode warm")), trace_of(read("frame.xml")));
    expect_failure("bimxml decode --model shop.model warm", 1, "model");
}

TEST_F(ModelCommands, TrainingOnAStreamGivesTheSameModel) {
    output("bimxml encode --format xpst frames.xml -o stream; bimxml train - -o again.model < stream");
    EXPECT_EQ(read("again.model"), read("camera.model"));
}

TEST_F(ModelCommands, AFailedTrainingLeavesTheOldModel) {
    const std::string before = read("camera.model");
    dir.write("bad.xml", "<a>\n<b></a>");
    expect_failure("bimxml train frame.xml bad.xml -o camera.model", 1, "bad.xml:2");
    expect_failure("bimxml train --text-order 9 frame.xml -o camera.model", 2, "text order");
    EXPECT_EQ(read("camera.model"), before);
}

TEST_F(ModelCommands, SurpriseShowsDocumentsAndPaths) {
    const std::string table = output("bimxml surprise --top 1 orders.xml frames.xml");
    EXPECT_CONTAINS(table, "bits/byte");
    EXPECT_CONTAINS(table, "  orders.xml\n");
    EXPECT_CONTAINS(table, "    /ledger/order/note\n");
    EXPECT_CONTAINS(table, "  frames.xml#9\n");
    EXPECT_EQ(std::count(table.begin(), table.end(), '\n'), 1 + 2 * 11);
}

TEST_F(ModelCommands, SurpriseLearnsUnlessItHasAModel) {
    const auto distinct_rows = [this](const std::string& options) {
        return output("bimxml surprise --top 0 " + options + " frame.xml frame.xml | tail -n 2 | uniq | grep -c .");
    };
    EXPECT_EQ(distinct_rows(""), "2\n");
    EXPECT_EQ(distinct_rows("--no-learn"), "1\n");
    EXPECT_EQ(distinct_rows("--model camera.model"), "1\n");
    EXPECT_EQ(distinct_rows("--model camera.model --learn"), "2\n");
}

TEST_F(ModelCommands, SurpriseWritesJson) {
    dir.write("a\"b.xml", "<a/>");
    const std::string json = output("bimxml surprise --json 'a\"b.xml' order.xml");
    EXPECT_TRUE(json.starts_with("[\n{\"file\": \"a\\\"b.xml\", \"index\": 0, \"bytes\": 4, \"bits\": ")) << json;
    EXPECT_CONTAINS(json, "]},\n{\"file\": \"order.xml\"");
    EXPECT_TRUE(json.ends_with("}]}\n]\n"));
}

TEST_F(ModelCommands, ClassifyNamesTheModelThatFits) {
    EXPECT_EQ(output("bimxml classify --model camera.model --model shop.model order.xml frame.xml"),
              "order.xml\tshop.model\nframe.xml\tcamera.model\n");
    EXPECT_CONTAINS(output("bimxml classify --json --model camera.model --model shop.model order.xml"),
                    "\"model\": \"shop.model\", \"ranking\": [{\"model\": \"shop.model\", \"bits\": ");
    expect_failure("bimxml classify --model camera.model order.xml", 2, "at least twice");
    expect_failure("bimxml classify --model camera.model --model order.xml order.xml", 1,
                   "order.xml: not a bimxml model");
}

}  // namespace
}  // namespace bimxml::test
