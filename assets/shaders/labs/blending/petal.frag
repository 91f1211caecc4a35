// The playground's source: gold at the heart to rose at the tip, and most opaque along edges and veins.
#include "common/camera.glsl"

uniform float u_alpha;
uniform float u_mirror;
uniform bool u_premultiply;

in vec2 v_petal;
in vec3 v_normal;
in vec3 v_position;
flat in float v_inward;
out vec4 o_color;

void main() {
    vec3 tip = mix(vec3(0.25, 0.45, 1.0), vec3(1.0, 0.22, 0.55), smoothstep(0.0, 0.6, v_inward));
    vec3 color = mix(vec3(1.0, 0.72, 0.22), tip, smoothstep(0.05, 0.7, v_petal.y));
    float grazing = 1.0 - abs(dot(normalize(v_normal), normalize(u_eye - v_position)));
    float lines = v_petal.x * 5.0;
    float vein = max(1.0 - abs(fract(lines + 0.5) - 0.5) / (0.05 + fwidth(lines)), 0.0) / (1.0 + 6.0 * fwidth(lines));
    float rim = pow(min(abs(v_petal.x), 1.0), 7.0);
    color = mix(color, vec3(1.0, 0.9, 0.95), 0.4 * rim);

    float alpha = u_alpha * (0.16 + 0.3 * grazing * grazing + 0.55 * rim + 0.25 * vein + 0.3 * pow(abs(v_petal.y), 4.0));
    // Fading over the last pixel smooths the outline, under any factors that heed alpha.
    alpha = min(alpha, 1.0) * clamp((1.0 - abs(v_petal.x)) / (fwidth(v_petal.x) + 1e-6), 0.0, 1.0);
    alpha *= (u_mirror < 0.0 ? 0.4 * exp(1.1 * v_position.y) : 1.0);
    o_color = vec4(u_premultiply ? color * alpha : color, alpha);
}
