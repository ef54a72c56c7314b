#include "cli/run.hpp"

namespace bimxml::test {
namespace {

class Info : public CommandTest {
protected:
    // A Python expression over the parsed output, which is `j`.
    std::string query(const std::string& arguments, const std::string& expression) const {
        return run("bimxml info --json " + arguments +
                   " | python3 -c 'import json, sys; j = json.load(sys.stdin); print(" + expression + ")'")
            .out;
    }
};

TEST_F(Info, JsonAccountsForEveryByte) {
    output("bimxml encode --schema camera.xsd --embed-schema --rate 25 --key-interval 10 feed.xml -o s");
    const std::string size = std::to_string(read("s").size());
    EXPECT_EQ(query("s", R"(j["size"], sum(j["parts"].values()), sum(u["size"] for u in j["units"]))"),
              size + " " + size + " " + size + "\n");
    EXPECT_EQ(query("s", R"(j["format"], j["documents"], j["end"], j["xml_size"])"),
              "bim 100 4.0 " + std::to_string(output("bimxml decode s").size()) + "\n");
    EXPECT_EQ(query("s", R"(*[(u["kind"], u["time"]) for u in j["units"][9:11]])"), "('delta', 0.36) ('key', 0.4)\n");
}

TEST_F(Info, ListsTheCommandsAndPathsOfEachUnit) {
    output("bimxml encode --schema camera.xsd --fragment //Object feed.xml -o s");
    EXPECT_CONTAINS(output("bimxml info --schema camera.xsd s"), "/Frame/Object[2]");
    EXPECT_CONTAINS(query("--schema camera.xsd s", R"(j["units"][1]["commands"])"), "'path': '/Frame");
}

TEST_F(Info, ShowsEnvelopesWithoutTheSchema) {
    const Outcome outcome = run("bimxml encode --schema camera.xsd --rate 25 feed.xml -o s; bimxml info --summary s");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_CONTAINS(outcome.err, "only envelopes are shown");
    EXPECT_CONTAINS(outcome.out, "time          0.000 to 4.000 s");
}

TEST_F(Info, ACutStreamHasTheTotalsOfItsWholeUnits) {
    output("bimxml encode feed.xml -o s; head -c -1 s > cut");
    expect_failure("bimxml info --summary cut > totals", 1, "cut: byte ");
    EXPECT_EQ(query("cut", R"(j["documents"], len(j["units"]))"), "99 99\n");
}

TEST_F(Info, AnyFileNameStaysAString) {
    output(R"sh(bimxml encode feed.xml -o "$(printf 'z"\\\033\302\233\377é')")sh");
    EXPECT_EQ(query("--summary z*", R"(ascii(j["file"]))"), R"('z"\\\x1b\x9b\ufffd\xe9')"
                                                            "\n");
}

}  // namespace
}  // namespace bimxml::test
