// The first pass, at the picture's size: the light that each dot of phosphor gives now.

#ifdef GL_ES
precision highp float;
#endif

uniform sampler2D picture;
// What this pass drew the last time.
uniform sampler2D before;
// The colour that white lights.
uniform vec3 phosphor;
// The share of `before` that is left.
uniform float kept;

varying vec2 place;

void main() {
    vec3 struck = texture2D(picture, place).rgb * phosphor;
    vec3 fading = texture2D(before, place).rgb * kept;
    gl_FragColor = vec4(max(struck, fading), 1.0);
}
