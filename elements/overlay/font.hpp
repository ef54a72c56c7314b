// A small bitmap font for printable ASCII, so that labels need no font files.
#pragma once

#include <string_view>

namespace bimxml::gst {

inline constexpr int glyph_width = 5;
inline constexpr int glyph_height = 8;

// From the space on. Each glyph has one base-32 digit a row, whose highest bit is the leftmost pixel.
inline constexpr std::string_view glyphs =
    "00000000 44444040 aa000000 aavavaa0 4fke5u40 op248j30 cik8lid0 44000000 24888420 84222480 04lel400 044v4400 "
    "00000448 000v0000 00000cc0 11248gg0 ehjlphe0 4c4444e0 eh1248v0 u11e11u0 26aiv220 vgu11he0 68guhhe0 v1248880 "
    "ehhehhe0 ehhf12c0 0cc0cc00 00400448 248g8420 00v0v000 84212480 eh124040 ehnlnge0 ehhvhhh0 uhhuhhu0 ehggghe0 "
    "uhhhhhu0 vgguggv0 vgguggg0 ehgnhhf0 hhhvhhh0 e44444e0 72222ic0 hikokih0 ggggggv0 hrllhhh0 hhpljhh0 ehhhhhe0 "
    "uhhuggg0 ehhhlid0 uhhukih0 fgge11u0 v4444440 hhhhhhe0 hhhhaa40 hhhllrh0 hha4ahh0 hha44440 v1248gv0 e88888e0 "
    "gg842110 e22222e0 4ah00000 0000000v 84000000 00e1fhf0 gguhhhu0 00fgggf0 11fhhhf0 00ehvge0 68u88880 00fhhf1e "
    "gguhhhh0 40c444e0 206222ic ggikoki0 c44444e0 00qllll0 00uhhhh0 00ehhhe0 00uhhugg 00fhhf11 00mpggg0 00fge1u0 "
    "88u88960 00hhhhf0 00hhaa40 00hllla0 00ha4ah0 00hhhf1e 00v248v0 64484460 44444440 c44244c0 008l2000 ";

constexpr bool glyph_has_pixel(char character, int x, int y) {
    const int glyph = (character >= ' ' && character <= '~' ? character : '?') - ' ';
    const int place = glyph * (glyph_height + 1) + y;
    const char digit = glyphs[static_cast<std::size_t>(place)];
    const int row = digit <= '9' ? digit - '0' : digit - 'a' + 10;
    return (row >> (glyph_width - 1 - x) & 1) != 0;
}

}  // namespace bimxml::gst
