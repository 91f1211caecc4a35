// A wall of windows, each lit or dark by a hash of its place. With EMITTERS, only the light of the windows.
#include "common/noise.glsl"
#include "common/surface.glsl"

const float RARE_SHARE = 0.2;
const float MEAN_BRIGHTNESS = 0.45;
const float WINDOW_GLOW = 0.3;   // windows are many: at full strength their glow would be one fog

in vec3 v_bay;
in vec3 v_wall;
in vec3 v_glass;
in vec3 v_haze;
flat in vec4 v_windows;
flat in vec4 v_common;
flat in vec3 v_rare;
flat in vec4 v_flood;
flat in vec3 v_normal;

void main() {
    ivec2 bay = ivec2(v_bay.xy);
    vec2 within = v_bay.xy - vec2(bay) - 0.5;
    vec2 pixel = fwidth(v_bay.xy) + 1e-4;
    // Windows smaller than a pixel would sparkle, so they give way to their mean.
    vec2 unresolved = clamp(pixel * 2.0 - 0.9, 0.0, 1.0);
    float blurred = clamp(max(pixel.x, pixel.y) * 1.5 - 1.0, 0.0, 1.0);
    vec2 panes = mix(clamp((0.5 * v_windows.xy - abs(within)) / pixel + 0.5, 0.0, 1.0), v_windows.xy, unresolved);
    float pane = panes.x * panes.y;

    uint storey = uint(int(v_windows.w) + bay.y * 8191);
    uint bits = hashBits(storey + uint(bay.x) * 0x9e3779b1u);
    vec4 chance = vec4(ivec4(uvec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255u)) / 255.0;
    float office = hash(storey + uint((bay.x + bay.y * 3) >> 3) * 0x85ebca77u);
    float lit = clamp((v_windows.z - mix(chance.x, office, v_common.a)) * 30.0, 0.0, 1.0);
    vec3 room = (chance.y < RARE_SHARE ? v_rare : v_common.rgb) * lit * (0.12 + chance.z * chance.z);

    // Seen from close by: a blind drawn part of the way, a glazing bar, furniture, and more light near the ceiling.
    float close = clamp(1.6 - pixel.y * 12.0, 0.0, 1.0);
    float blind = clamp((within.y - chance.w * 0.7 + 0.15) / pixel.y, 0.0, 1.0);
    float bar = clamp((abs(within.x) - 0.012) / pixel.x + 0.5, 0.0, 1.0);
    float shelf = fract(floor(within.x * 9.0) * (0.3 + chance.x * 5.0) + chance.y);
    float furniture = clamp((0.3 * shelf * shelf - 0.42 * v_windows.y - within.y) / pixel.y, 0.0, 1.0);
    room *= mix(1.0, bar * (0.8 + 1.7 * within.y) * (1.0 - 0.6 * blind) * (1.0 - 0.75 * furniture), close);
    room = mix(room, mix(v_common.rgb, v_rare, RARE_SHARE) * v_windows.z * MEAN_BRIGHTNESS, blurred);

    float falloff = 1.0 / (1.0 + v_bay.z * v_bay.z);
    // A shadowed groove between the bays and under each floor's ledge.
    vec2 groove = clamp((abs(within) - 0.46) / pixel + 0.5, 0.0, 1.0) * close;
    float relief = (1.0 - 0.35 * groove.x) * (1.0 + groove.y * (within.y > 0.0 ? -0.7 : 0.6));
    vec3 flood = v_flood.rgb * falloff * relief * (1.0 - 0.85 * pane);
#ifdef EMITTERS
    o_light = vec4(WINDOW_GLOW * (room * pane + max(flood - 0.2, 0.0)), 1.0);
#else
    vec3 glass = v_glass * mix(0.6 + 0.8 * chance.w, 1.0, blurred);
    // The bump map: every pane sits a little askew, and the wall slopes in toward it.
    vec2 slope = (1.0 - blurred) * mix(-0.7 * within, 0.2 * (chance.zw - 0.5), pane);
    vec3 normal = v_normal + vec3(v_normal.z * slope.x, slope.y, -v_normal.x * slope.x);
    writeSurface(mix(v_wall * relief + 0.012 * room * close, glass + room, pane) + flood + v_haze, vec3(v_flood.a * (1.0 - 0.7 * pane)), 0.3 * pane, normal);
#endif
}
