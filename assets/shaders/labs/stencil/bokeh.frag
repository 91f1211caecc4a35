// A backdrop of warm and cool light, far out of focus.
#include "common/noise.glsl"
#include "common/shapes.glsl"
#include "labs/stencil/stage.glsl"

uniform vec3 u_warm;
uniform vec3 u_cool;
uniform float u_ground;  // 1 leaves the lower part dark, for a floor
uniform float u_drift;   // radians

in vec2 v_uv;
out vec4 o_color;

void main() {
    vec2 point = onStage(v_uv);
    vec2 fromWarm = point - vec2(-1.5, 0.8), fromCool = point - vec2(1.7, -0.2);
    vec3 wash = u_warm * exp(-0.8 * dot(fromWarm, fromWarm)) + u_cool * exp(-0.6 * dot(fromCool, fromCool));
    wash *= 1.0 - u_ground * (1.0 - smoothstep(-0.35, 0.3, point.y));
    float discs = 0.0;
    for (int i = 0; i < 3; i++) {
        vec2 grid = rotated(point, float(i) + 0.4) * (1.9 + 1.2 * float(i)) + 0.25 * vec2(sin(u_drift + float(i)), cos(u_drift));
        ivec2 cell = ivec2(floor(grid)) + 17 * i;
        float away = distance(fract(grid), 0.3 + 0.4 * vec2(hash(cell + 5), hash(cell + 11)));
        discs += pow(hash(cell), 3.0) * (1.0 - smoothstep(0.24, 0.29, away)) * (0.7 + away);
    }
    o_color = vec4(vec3(0.004, 0.005, 0.014) + wash * (1.0 + 1.3 * discs), 1.0);
}
