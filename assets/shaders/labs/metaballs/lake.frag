// The lake from the sky's cube map, and on its open water the mirror image of the drops and the crystal.
#include "common/camera.glsl"
#include "labs/metaballs/water.glsl"
#include "scenery/water.glsl"

const float RIPPLES_PER_UNIT = 15.0;
const vec2 SHAKE = vec2(0.007, 0.011);   // of the picture, for a ray that points straight down

uniform samplerCube u_sky;   // alpha: open water, as against salt
uniform sampler2D u_image;   // the view from below; alpha: not sky
uniform vec2 u_size;
uniform float u_level;
uniform float u_phase;

in vec3 v_direction;
out vec4 o_color;

void main() {
    vec3 ray = normalize(v_direction);
    float down = max(-ray.y, 1e-3);
    vec2 point = u_eye.xz + ray.xz * (u_eye.y - u_level) / down;
    vec2 ripple = waves(RIPPLES_PER_UNIT * (point.x * vec4(0.04, -0.09, 0.13, -0.02) + point.y * vec4(0.17, 0.26, 0.37, 0.11))
                        + u_phase * vec4(19.0, -23.0, 31.0, -13.0)) * mat2x4(0.5, 0.6, 0.4, 0.3, 0.6, -0.3, 0.3, -0.6);
    vec2 uv = gl_FragCoord.xy / u_size + SHAKE * down * ripple;
    vec4 image = textureLod(u_image, vec2(uv.x, 1.0 - uv.y), 0.0);
    vec4 lake = textureLod(u_sky, ray, 0.0);
    o_color = vec4(mix(lake.rgb, shallowWater(image.rgb, down), image.a * lake.a), 1.0);
}
