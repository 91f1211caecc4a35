// The plane of the flat scenes: y runs from -1 to 1 up a wide picture.
uniform vec4 u_stage;   // clip = point * xy + zw
uniform float u_pixel;  // the size of a pixel on the stage

vec4 toClip(vec2 point) {
    return vec4(point * u_stage.xy + u_stage.zw, 0.0, 1.0);
}

vec2 onStage(vec2 uv) {
    return (uv * 2.0 - 1.0 - u_stage.zw) / u_stage.xy;
}
