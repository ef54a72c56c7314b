#include "bimdec.hpp"
#include "bimenc.hpp"
#include "bimfilter.hpp"
#include "bimoverlay.hpp"
#include "bimpack.hpp"
#include "bimparse.hpp"
#include "bimseiextract.hpp"
#include "bimseiinject.hpp"
#include "bimunpack.hpp"
#include "bimwatch.hpp"
#include "typefind.hpp"
#include "xeusdec.hpp"
#include "xeusenc.hpp"

#define PACKAGE "bimxml"

namespace bimxml::gst {
namespace {

gboolean register_plugin(GstPlugin* plugin) noexcept {
    bool done = register_typefind(plugin);
    for (const auto info :
         {bimenc_info, bimdec_info, xeusenc_info, xeusdec_info, bimpack_info, bimunpack_info, bimseiinject_info,
          bimseiextract_info, bimparse_info, bimfilter_info, bimoverlay_info, bimwatch_info}) {
        done = register_element(plugin, info()) && done;
    }
    return static_cast<gboolean>(done);
}

}  // namespace
}  // namespace bimxml::gst

GST_PLUGIN_DEFINE(GST_VERSION_MAJOR, GST_VERSION_MINOR, bimxml, "Timed XML as BiM or XEUS, beside audio and video",
                  bimxml::gst::register_plugin, BIMXML_VERSION, "MIT/X11", PACKAGE, "Unknown package origin")
