// The containers that tests write and read, each with video and audio beside the metadata.
#pragma once

#include "elements/pipeline.hpp"

namespace bimxml::test {

struct Carrier {
    std::string name;
    std::string muxer;
    std::string demuxer;
    std::string codec;
    bool in_sei = false;

    bool is_ts() const { return muxer == "mpegtsmux"; }

    // `units` is the start of a pipeline.
    std::string writer(const std::string& units, const std::filesystem::path& file, int seconds, int rate = 25) const {
        const std::string video = tiny_video(seconds * rate, rate) + codec;
        const std::string to_video = is_ts() ? " ! queue ! m.sink_65 " : " ! queue ! m. ";
        const std::string to_meta = is_ts() ? " ! queue ! m.sink_2842 " : " ! queue ! m. ";
        return muxer + " name=m ! filesink location=" + quote(file) +
               (in_sei ? video + "! bimseiinject name=i" + to_video + units + " ! i.meta "
                       : video + to_video + units + " ! bimpack" + to_meta) +
               tiny_audio(seconds) + "! queue ! m. ";
    }

    // Documents reach "got", and coded frames "got_video".
    std::string reader(const std::filesystem::path& file, const std::string& decoder = "bimdec") const {
        const std::string parser = codec == h265 ? "h265parse" : "h264parse";
        const std::string queue = " ! queue max-size-time=0 max-size-buffers=0 ";
        const std::string video = queue + "! fakesink name=got_video ";
        const std::string documents = queue + "! " + decoder + " ! fakesink name=got ";
        return "filesrc location=" + quote(file) + " ! " + demuxer + " name=d d. ! " + parser +
               (in_sei ? " ! bimseiextract name=x x.video" + video + "x.meta" + documents
                       : video + "d. ! bimunpack" + documents);
    }
};

inline const Carrier ts{"Ts", "mpegtsmux", "tsdemux", h264};
inline const Carrier matroska{"Matroska", "matroskamux", "matroskademux", h264};
inline const Carrier mp4{"H264InMp4", "mp4mux", "qtdemux", h264, true};

inline void PrintTo(const Carrier& carrier, std::ostream* out) { *out << carrier.name; }

inline GstClockTime first_frame_time(Record& record) { return record.samples["got_video"].at(0).time; }

}  // namespace bimxml::test
