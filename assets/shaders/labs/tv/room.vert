// The room stands still, so its vertices carry how much of each light reaches them. The picture's colour is live.
#include "common/camera.glsl"

layout(location = 0) in vec3 a_position;
layout(location = 1) in vec3 a_normal;
layout(location = 2) in vec2 a_uv;
layout(location = 3) in vec4 a_color;
layout(location = 4) in vec4 a_reach;   // ambient, lamp, picture, moon

uniform sampler2D u_pictureLight;
uniform vec3 u_tube;
uniform vec3 u_lamp;

out vec3 v_position;
out vec3 v_normal;
out vec2 v_uv;
out vec3 v_albedo;
out vec3 v_soft;       // light that arrives from all round
out vec3 v_picture;
out vec2 v_reach;      // lamp, moon

const float PICTURE_GAIN = 42.0;   // the eye adapts to a dim room; the tone curve does not

void main() {
    // Each side of the room sees more of its own side of the picture.
    vec2 side = 0.5 + 0.4 * (a_position.xy - u_tube.xy);
    v_picture = textureLod(u_pictureLight, side, 0.0).rgb;

    vec3 fromLamp = a_position - u_lamp;
    vec3 lampBounce = vec3(0.5, 0.27, 0.12) / (1.0 + 0.8 * dot(fromLamp, fromLamp));
    vec3 ambient = vec3(0.05, 0.075, 0.13) * (1.0 + 0.4 * a_normal.y + 0.5 * a_normal.x) + lampBounce
                 + (0.2 * v_picture + vec3(0.07, 0.05, 0.035)) * max(a_normal.z, 0.0);
    v_soft = ambient * a_reach.x * a_reach.x + v_picture * min(a_reach.z * PICTURE_GAIN, 3.0);

    v_position = a_position;
    v_normal = a_normal;
    v_uv = a_uv;
    v_albedo = a_color.rgb;
    v_reach = a_reach.yw;
    gl_Position = u_viewProjection * vec4(a_position, 1.0);
}
