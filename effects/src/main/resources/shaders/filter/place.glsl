// Where this pixel lies in the whole picture, of which the source may be only a tile.
#include "filter/source.glsl"

#ifdef UNTILED
#define u_origin vec2(0.0)
#define u_wholeSize vec2(textureSize(u_source, 0))
#else
uniform vec2 u_origin;      // the tile's bottom left corner, in pixels
uniform vec2 u_wholeSize;   // in pixels
#endif

// The centre of this pixel, from the picture's bottom left.
vec2 position() {
    return gl_FragCoord.xy + u_origin;
}
