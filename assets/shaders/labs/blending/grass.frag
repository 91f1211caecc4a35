// A tuft of long blades, rooted at the bottom edge: dark at the foot and lit at the tips.
#include "labs/blending/sheet.glsl"

void paint(vec2 point) {
    for (uint i = 0u; i < 26u; i++) {
        float height = 0.8 + 1.15 * hash(i);
        float root = hash(i + 50u) - 0.5;
        float lean = 0.7 * root + 0.7 * (hash(i + 90u) - 0.5);
        float up = (point.y + 1.0) / height;
        float away = (point.x - 0.55 * root - lean * up * up) * inversesqrt(1.0 + pow(abs(2.0 * lean * up / height), 2.0));
        vec3 color = mix(vec3(0.05, 0.07, 0.06), vec3(0.9, 0.8, 0.35), min(up * up, 1.0) * hash(i + 130u));
        lay(color, stroke(away, 0.02 * max(1.0 - up * up, 0.0), texel));
    }
}
