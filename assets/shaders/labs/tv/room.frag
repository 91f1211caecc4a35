// The room under three lights: a shaded lamp, the moon through the window, and the picture.
// One of PLAIN, BRASS, WOOD, SHADE, PRINT, NIGHT, FLOOR and WALL is defined: the finish of what is drawn.
#include "common/camera.glsl"
#include "common/lighting.glsl"
#include "labs/tv/finishes.glsl"
#include "labs/tv/night.glsl"

uniform vec3 u_lamp;
uniform vec3 u_tube;
uniform vec3 u_toMoon;
uniform vec3 u_window;
uniform vec2 u_windowReach;
uniform sampler2D u_floorShadows;   // the shares of all light and of the lamp's
uniform vec4 u_floorArea;

in vec3 v_position;
in vec3 v_normal;
in vec2 v_uv;
in vec3 v_albedo;
in vec3 v_soft;
in vec3 v_picture;
in vec2 v_reach;
out vec4 o_color;

const vec3 LAMP_LIGHT = vec3(2.6, 1.45, 0.62);
const vec3 MOON_LIGHT = vec3(0.3, 0.55, 1.3);

// Full through the openings of the shade, dim through its cloth.
vec3 lampLight(vec3 toLamp, float squaredDistance) {
    float open = smoothstep(0.48, 0.62, toLamp.y) + smoothstep(0.6, 0.72, -toLamp.y);
    return LAMP_LIGHT * (0.13 + open) * v_reach.x / (0.25 + squaredDistance);
}

// Follows the moonbeam back to the window, to see whether it came through a pane.
float throughWindow() {
    vec2 hit = abs(v_position.xy + u_toMoon.xy * (u_window.z - v_position.z) / u_toMoon.z - u_window.xy);
    vec2 pane = smoothstep(0.0, 0.05, hit) * smoothstep(0.0, 0.06, u_windowReach - hit);
    return pane.x * pane.y * v_reach.y;
}

void main() {
    vec3 normal = normalize(v_normal);
    vec3 toEye = normalize(u_eye - v_position);
    vec3 offset = u_lamp - v_position;
    vec3 toLamp = normalize(offset);
    vec3 lamp = lampLight(toLamp, dot(offset, offset));
    vec3 light = v_soft + lamp * max(dot(normal, toLamp), 0.0);
    vec3 color;
#if defined(SHADE)
    float pleats = 0.9 + 0.1 * cos(v_uv.x * 2.0 * PI * 40.0);
    color = v_albedo * pleats * (0.5 + 1.9 * abs(dot(normal, toEye)) / (1.0 + 70.0 * offset.y * offset.y));
#elif defined(NIGHT)
    color = throughReveal(v_position - u_window, -toEye, u_windowReach);
#elif defined(WALL)
    color = v_albedo * wallpaper(vec2(v_position.x + v_position.z, v_position.y)) * light;
#elif defined(PRINT)
    color = sunsetPrint(v_uv) * light;
#elif defined(FLOOR)
    vec4 covering = floorCovering(v_position.xz, v_albedo);
    // The boards are polished: they mirror the screen, blurred more with distance.
    float reach = (u_tube.z - v_position.z) / min(-toEye.z, -1e-3);
    vec2 onScreen = abs(v_position.xy + vec2(-toEye.x, toEye.y) * reach - u_tube.xy) - vec2(0.45, 0.34);
    float mirrored = smoothstep(-0.25, 0.25, -max(onScreen.x, onScreen.y)) * step(0.0, reach);
    vec2 shares = textureLod(u_floorShadows, (v_position.xz - u_floorArea.xy) / u_floorArea.zw, 0.0).rg;
    // Much of the soft light is the lamp's too, by way of its shade.
    light = v_soft * (0.6 + 0.4 * shares.g) + shares.g * lamp * toLamp.y + MOON_LIGHT * u_toMoon.y * throughWindow();
    color = shares.r * (covering.rgb * light + covering.a * 0.35 * mirrored * v_picture);
#else
    vec3 rim = MOON_LIGHT * fresnel(dot(normal, toEye), 0.0) * max(dot(normal, u_toMoon), 0.0);
  #if defined(BRASS)
    vec3 mirror = reflect(-toEye, normal);
    vec3 room = mix(vec3(0.05, 0.04, 0.05), vec3(0.8, 0.55, 0.35), smoothstep(-0.3, 0.9, mirror.y - 0.6 * mirror.x));
    color = v_albedo * (0.6 * light + room) + rim;
  #else
    vec3 albedo = v_albedo;
    #ifdef WOOD
    albedo *= woodGrain(vec2(v_position.x + v_position.z, v_position.y + v_position.z * abs(normal.y)));
    #endif
    color = albedo * (light + 0.3 * MOON_LIGHT * max(dot(normal, u_toMoon), 0.0)) + 0.3 * rim
          + lamp * shade(normal, toLamp, toEye, vec3(0.0), vec3(0.05), 40.0);
  #endif
#endif
    o_color = vec4(color, 1.0);
}
