// The polygon's own points.
#include "labs/stencil/stage.glsl"

layout(location = 0) in vec2 a_point;

void main() {
    gl_Position = toClip(a_point);
}
