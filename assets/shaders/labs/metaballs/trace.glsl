// Follows rays through the field, for what a cube map cannot know: where a drop ends, and what the next one hides.
#include "labs/metaballs/field.glsl"

const int MOST_STEPS = 22;
const float LEAST_STEP = 0.05;
const float ESCAPED = 2.2;   // a remoteness from which no ray comes back

// Walks from the surface, inward (side -1) or outward (side 1), and moves the point to where it next meets the surface.
bool nextCrossing(inout vec3 point, vec3 ray, float side) {
    float before = 1e-3;
    float stride = LEAST_STEP;
    for (int i = 0; i < MOST_STEPS; i++) {
        point += stride * ray;
        float clearance = side * (remoteness(point) - 1.0);
        if (clearance < 0.0) {
            point -= stride * ray * clearance / (clearance - before);
            return true;
        }
        if (clearance > ESCAPED) {
            break;
        }
        before = max(clearance, 1e-3);
        stride = LEAST_STEP + 0.45 * before;
    }
    return false;
}
