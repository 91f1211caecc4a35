// A buffer as plain numbers: colour as it is, depth as (distance, stored value), stencil as its count.
#include "inspect/kinds.glsl"

uniform sampler2D u_source;
uniform mat4 u_projection;
uniform bool u_flip;   // a cube face's first row is its top one

in vec2 v_uv;
out vec4 o_values;

void main() {
    vec2 uv = u_flip ? vec2(v_uv.x, 1.0 - v_uv.y) : v_uv;
    vec4 stored = texelFetch(u_source, ivec2(uv * vec2(textureSize(u_source, 0))), 0);
    if (u_kind == DEPTH) {
        // Solves the projection's last two rows for z: right for perspective and orthographic cameras alike.
        float z = stored.r * 2.0 - 1.0;
        float away = (z * u_projection[3][3] - u_projection[3][2]) / (z * u_projection[2][3] - u_projection[2][2]);
        o_values = vec4(away, stored.r, 0.0, 1.0);
    } else {
        o_values = u_kind == STENCIL ? vec4(round(stored.r * 255.0)) : stored;
    }
}
