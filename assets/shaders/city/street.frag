// Wet streets: asphalt, paint and paving in pools of lamplight, under a film of water with puddles in it.
#include "common/camera.glsl"
#include "common/lighting.glsl"
#include "common/noise.glsl"
#include "common/shapes.glsl"
#include "common/surface.glsl"

const vec3 LAMPLIGHT = vec3(1.5, 0.72, 0.26);

uniform sampler2D u_mirror;
uniform sampler2D u_streaks;
uniform vec2 u_halfSize;
uniform vec3 u_grid;   // metres from street to street, from a street's middle to its kerb, and from lamp to lamp

in vec3 v_position;
in vec4 v_haze;

float repeated(float position, float period) {
    return abs(position - period * floor(position / period + 0.5));
}

void main() {
    vec2 p = v_position.xz;
    vec2 pixel = fwidth(p) + 1e-4;
    vec2 off = vec2(repeated(p.x, u_grid.x), repeated(p.y, u_grid.x));
    float road = max(stroke(off.x, u_grid.y, pixel.x), stroke(off.y, u_grid.y, pixel.y));
    float lanes = stroke(off.x - 0.2, 0.07, pixel.x)
                + stroke(off.x - 0.5 * u_grid.y, 0.08, pixel.x) * stroke(repeated(p.y, 8.0), 1.6, pixel.y);
    float zebra = stroke(off.y - u_grid.y - 2.5, 1.7, pixel.y) * stroke(repeated(p.x, 1.2), 0.3, pixel.x);
    float paint = road * (zebra + lanes * step(u_grid.y + 6.0, off.y));
    float joints = max(stroke(repeated(p.x, 1.0), 0.03, pixel.x), stroke(repeated(p.y, 1.0), 0.03, pixel.y));
    vec3 albedo = vec3(mix(0.09 * (1.0 - 0.7 * joints), 0.025, road) + 0.4 * paint);

    vec2 fromLamp = vec2(off.x - u_grid.y + 1.5, repeated(p.y - 0.5 * u_grid.z, u_grid.z));
    float pool = 1.0 / (1.0 + dot(fromLamp, fromLamp) / 45.0);

    float grain = (valueNoise(p * vec2(7.0, 9.0)) - 0.5) * clamp(1.2 - 5.0 * pixel.y, 0.0, 1.0);
    float patches = valueNoise(p * vec2(0.33, 0.21));
    float puddle = smoothstep(0.52, 0.68, patches + 0.14 * grain) * (1.0 - paint);
    vec2 uv = 0.5 * gl_FragCoord.xy / u_halfSize;
    vec3 mirrored = mix(textureLod(u_streaks, uv + grain * vec2(0.004, 0.035), 0.0).rgb * (0.55 + 0.5 * grain),
                        textureLod(u_mirror, uv + grain * 0.002, 0.0).rgb, 0.75 * puddle);
    float share = fresnel(0.7 * normalize(u_eye - v_position).y, 0.15) * (0.5 + 0.5 * road - 0.5 * paint);
    vec3 light = albedo * (vec3(0.08, 0.08, 0.16) + LAMPLIGHT * pool * pool) + mirrored * share;
    writeSurface(light * v_haze.a + v_haze.rgb, albedo, 0.7, vec3(0.2 * grain, 1.0, 0.2 * grain));
}
