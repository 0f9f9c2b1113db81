// The vertex shader of every pass. These files are GLSL ES 1.00, which desktop OpenGL and WebGL
// both take. docs/tube.md says how the passes fit together.

// From (-1, -1) to (1, 1).
attribute vec2 corner;
// From (0, 0) to (1, 1).
varying vec2 place;

void main() {
    place = 0.5 * corner + 0.5;
    gl_Position = vec4(corner, 0.0, 1.0);
}
