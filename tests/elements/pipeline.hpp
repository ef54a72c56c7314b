// Running real pipelines in tests, and the documents to send through them.
#pragma once

#include <gtest/gtest.h>

#include <condition_variable>
#include <map>
#include <mutex>

#include "base/handles.hpp"
#include "support/support.hpp"

namespace bimxml::test {

using gst::no_time;
using Strings = std::vector<std::string>;

inline constexpr GstClockTime ms = GST_MSECOND;
inline constexpr GstClockTime second = GST_SECOND;

// A buffer as it reached a sink.
struct Sample {
    std::string bytes;
    GstClockTime time = no_time;
    GstClockTime duration = no_time;
    GstClockTime stream_time = no_time;
    bool key = true;
};

struct Document {
    std::string xml;
    GstClockTime time = no_time;
    GstClockTime duration = no_time;
};

using Documents = std::vector<Document>;

// What a pipeline has done so far.
struct Record {
    std::map<std::string, std::vector<Sample>> samples;  // by sink, since the last flush
    std::map<std::string, std::string> caps;
    std::map<std::string, std::vector<gst::Stamp>> gaps;
    std::vector<gst::Owned<GstMessage>> messages;  // element messages
    Strings errors;
    Strings warnings;
    bool ended = false;

    std::vector<const GstStructure*> named(const char* name) const;
};

// Records what reaches each element whose name starts with "got".
class Pipeline {
public:
    explicit Pipeline(const std::string& description);
    Pipeline(const Pipeline&) = delete;
    Pipeline& operator=(const Pipeline&) = delete;
    ~Pipeline();

    GstElement* top() const { return pipeline_.get(); }
    GstElement* operator[](const char* name) const;
    // Records `sink` under its name.
    void watch(GstElement* sink);

    Pipeline& play();
    Pipeline& preroll();
    void stop();
    bool seek(GstClockTime time, GstSeekFlags flags = GST_SEEK_FLAG_ACCURATE);
    // For an appsrc.
    Pipeline& feed(const Documents& documents, const char* source = "in");
    Pipeline& end(const char* source = "in");

    // Waits for `condition`, an error or the end, and says whether `condition` holds.
    bool wait(const std::function<bool(Record&)>& condition);
    // Plays to the end or to an error, and stops.
    Record& finish();
    // The same, and expects neither errors nor warnings.
    Record& run();

private:
    void note(GstMessage* message);
    void note(GstPad* pad, GstPadProbeInfo* info);

    gst::Owned<GstElement> pipeline_;
    std::mutex mutex_;
    std::condition_variable changed_;
    Record record_;
};

// A timed source of XML, named "in", and a sink named "got" that waits for nothing.
inline const std::string xml_source = "appsrc name=in format=time max-bytes=0 caps=application/xml ! ";
inline const std::string sink = " ! fakesink name=got async=false ";

std::string quote(const std::filesystem::path& file);
// " schema=FILE ", for the example schema.
std::string schema_property();
// The example feed, at 25 documents a second.
Documents example_feed();
Documents example_feed(std::size_t count);
// A frame of the example schema with about `size` bytes that do not compress.
std::string large_document(std::size_t size);

std::string tiny_video(int frames, int rate = 25);
std::string tiny_audio(int seconds);
inline const std::string h264 =
    " ! x264enc threads=1 speed-preset=veryfast key-int-max=25 bframes=3 b-adapt=false ! h264parse ";
inline const std::string h265 =
    " ! x265enc speed-preset=ultrafast key-int-max=25 log-level=none option-string=pools=none:frame-threads=1 ! "
    "h265parse ";

// Equal under the fidelity contract, and within a millisecond of their times counted from `origin`.
void expect_documents(const std::vector<Sample>& got, const Documents& sent, GstClockTime origin = 0);
Documents as_documents(const std::vector<Sample>& samples);
// The units that `encoder` makes of `documents`.
std::vector<Sample> encode(const std::string& encoder, const Documents& documents);

struct Outcome {
    int status = 0;
    std::string output;  // standard output and error
};

Outcome shell(const std::string& command);
}  // namespace bimxml::test
