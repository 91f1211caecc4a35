// One small triangle for each star of a galaxy. Stars keep to ellipses, each turned a little further than the one
// inside it. Nothing draws the arms: they are where the ellipses crowd.
#include "common/camera.glsl"
#include "common/noise.glsl"
#include "common/shapes.glsl"

uniform int u_count;
uniform bool u_reversed;
uniform float u_phase;     // of the period in which every star makes a whole number of laps
uniform vec2 u_radius;     // of a splat, in clip units

out vec2 v_offset;
flat out float v_peak;     // in units of heat

void main() {
    int index = gl_VertexID / 3;
    uint seed = uint(u_reversed ? u_count - 1 - index : index) * 8u;
    vec3 scatter = vec3(hash(seed), hash(seed + 1u), hash(seed + 2u)) - 0.5;
    scatter *= dot(scatter, scatter) * 2.0 + 0.15;

    // A share of the stars travel in clusters, which take one orbit between them.
    float kind = hash(seed + 3u);
    bool clustered = kind < 0.14;
    uint orbit = clustered ? 0x40000000u + uint(700.0 * pow(hash(seed + 4u), 1.6)) * 8u : seed;
    float share = hash(orbit + 5u);
    float radius = clustered ? 0.8 + 3.4 * share : 0.02 + 3.5 * share + 2.0 * pow(share, 9.0);
    float laps = floor(34.0 / (0.7 + radius));
    float angle = TAU * (hash(orbit + 6u) + fract(laps * u_phase));
    float flattening = 0.25 * smoothstep(0.0, 0.9, radius);
    float twist = -4.4 * log(radius + 0.5) + 0.8 * (hash(orbit + 7u) - 0.5);
    vec2 place = rotated(radius * vec2(cos(angle), (1.0 - flattening) * sin(angle)), twist + TAU * u_phase);

    vec3 position = vec3(place.x, 0.0, place.y);
    position += scatter * (clustered ? vec3(0.17) : kind > 0.975 ? vec3(1.2 * radius + 0.4) : vec3(0.2, 0.25, 0.2));

    int corner = gl_VertexID % 3;
    v_offset = corner == 0 ? vec2(0.0, 2.0) : vec2(corner == 1 ? -1.733 : 1.733, -1.0);
    gl_Position = u_viewProjection * vec4(position, 1.0);
    // Most are wide and faint, like gas; a few are small and sharp.
    bool sharp = clustered || kind > 0.95;
    v_peak = sharp ? 70.0 : 9.0;
    gl_Position.xy += (sharp ? 0.36 : 2.1) * v_offset * u_radius * gl_Position.w;
}
