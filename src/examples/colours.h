#pragma once

#include "document/palette.h"

/// The one palette of all the examples. Each ramp runs from dark and cool to light and warm.
namespace octant::examples {

inline constexpr QRgb Outline = 0xff1b1530;
inline constexpr QRgb Night = 0xff2e2a52;
inline constexpr QRgb Dusk = 0xff443f78;
inline constexpr QRgb Slate = 0xff6572a6;
inline constexpr QRgb Steel = 0xff9db1d4;
inline constexpr QRgb Frost = 0xffd5e6f2;
inline constexpr QRgb White = 0xfffffaf0;

inline constexpr QRgb Bark = 0xff57313f;
inline constexpr QRgb Wood = 0xff8c5140;
inline constexpr QRgb Clay = 0xffc07d4a;

inline constexpr QRgb Wine = 0xff782850;
inline constexpr QRgb Ruby = 0xffbd364e;
inline constexpr QRgb Ember = 0xffe86a3e;
inline constexpr QRgb Gold = 0xfff5b04c;
inline constexpr QRgb Butter = 0xffffe391;

inline constexpr QRgb Pine = 0xff1d4a52;
inline constexpr QRgb Moss = 0xff2f8a5b;
inline constexpr QRgb Leaf = 0xff66c45c;
inline constexpr QRgb Lime = 0xffbde874;

inline constexpr QRgb Azure = 0xff62aee0;
inline constexpr QRgb Sky = 0xff86cdec;
inline constexpr QRgb Haze = 0xffb2e4f2;

inline Palette examplePalette()
{
    return {Outline, Night, Dusk, Slate,  Steel, Frost, White, Bark, Wood,  Clay, Wine,
            Ruby,    Ember, Gold, Butter, Pine,  Moss,  Leaf,  Lime, Azure, Sky,  Haze};
}

} // namespace octant::examples
