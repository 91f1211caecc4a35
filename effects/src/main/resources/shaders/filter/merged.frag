// Runs several per-pixel filters in one pass. MergedShader defines STEPS as their own shaders, in which each name has a
// number, and here(u_source) has become `current`. It defines CALLS to run them in turn.
#include "common/color.glsl"
#include "common/noise.glsl"
#include "filter/crt.glsl"
#include "filter/place.glsl"
#include "filter/source.glsl"

#ifndef STEPS
#define STEPS
#define CALLS
#endif

// A target between two steps would cut colour off at a ceiling, and round it to its levels. The same is done here,
// because a later step may magnify the smallest difference.
#ifdef LIGHT
const float CEILING = HALF_FLOAT_MAX;
const float WHITE = 16777216.0;     // in levels, which are finer than a half float could show
#else
const float CEILING = 1.0;
const float WHITE = 255.0;
#endif

vec4 current;           // what the next step reads
vec3 unfaded;           // what the present effect began with
float coverage = 1.0;

// A layer's colour is premultiplied, but a filter is defined on the colour itself. A glow has colour without any alpha,
// so it counts as covering as much as it is bright.
void beginStep() {
#ifdef LAYER
    coverage = clamp(max(max(current.r, current.g), max(current.b, current.a)), 1e-6, 1.0);
    current.rgb /= coverage;
#endif
}

vec3 rounded(vec3 color) {
    return roundEven(color * WHITE) * (1.0 / WHITE);
}

void endStep() {
    current = vec4(rounded(clamp(o_color.rgb, 0.0, CEILING) * coverage), o_color.a);
}

// Written this way round, an amount of 1 leaves the result exactly as it is.
void fade(float amount) {
    current.rgb = rounded(clamp(mix(current.rgb, unfaded, 1.0 - amount), 0.0, CEILING));
}

STEPS

void main() {
    current = here(u_source);
    CALLS
    o_color = current;
}
