// The last pass, at the size of the display: the tube as it is seen from the front.
// Textures hold levels. Light is what adds up, and is taken to be the square of a level.

#ifdef GL_ES
precision highp float;
#endif

// From the first pass and the third, both with linear filtering.
uniform sampler2D light;
uniform sampler2D scattered;
// The sizes of the picture and of the target.
uniform vec2 dots;
uniform vec2 pixels;

// As in monitor.toml.
uniform vec3 glass;
uniform float scan_lines;
uniform float softness;
uniform float glow;
uniform float mask;

varying vec2 place;

const float turn = 6.2831853;
// A picture with few rows has each of them scanned more than once.
const float lines_in_a_field = 262.0;
const float corner_radius = 0.03;

// The light of the dots under a pixel. It blends two dots only within `edge` of their border, in
// dots, so they are sharp and of even width at any size.
vec3 light_at(vec2 at, vec2 edge) {
    vec2 between = at * dots - 0.5;
    vec2 first = floor(between);
    vec2 blend = clamp((between - first - 0.5) / edge + 0.5, 0.0, 1.0);
    vec3 a = texture2D(light, (first + vec2(0.5, 0.5)) / dots).rgb;
    vec3 b = texture2D(light, (first + vec2(1.5, 0.5)) / dots).rgb;
    vec3 c = texture2D(light, (first + vec2(0.5, 1.5)) / dots).rgb;
    vec3 d = texture2D(light, (first + vec2(1.5, 1.5)) / dots).rgb;
    return mix(mix(a * a, b * b, blend.x), mix(c * c, d * d, blend.x), blend.y);
}

// The beam is brightest along the middle of its line, and wider the brighter it is, which rounds
// the ends of a stroke. Lines that are too fine for the display would beat with its pixels, so
// they fade away.
float beam(float down, float brightness) {
    float lines = dots.y * max(1.0, floor(lines_in_a_field / dots.y));
    float pitch = pixels.y / lines;
    float depth = scan_lines * smoothstep(1.6, 3.6, pitch);
    float middle = 0.5 - 0.5 * cos(turn * down * lines);
    float narrowness = mix(1.0, 2.4 - 1.5 * brightness, smoothstep(3.0, 6.0, pitch));
    return mix(1.0, 1.25 * pow(max(middle, 0.0001), narrowness), depth);
}

// A colour tube's stripes of red, green and blue. Each is a whole number of pixels wide.
vec3 stripes() {
    float width = max(1.0, floor(pixels.x / 1400.0));
    float stripe = mod(floor(place.x * pixels.x / width) + 0.5, 3.0);
    vec3 lit = vec3(1.0) - step(0.5, abs(vec3(0.5, 1.5, 2.5) - stripe));
    return 1.0 + mask * smoothstep(900.0, 1400.0, pixels.x) * (1.5 * lit - 0.5);
}

// 1 on the face of the tube, and 0 beyond its rounded corners.
float face(vec2 at) {
    float radius = corner_radius * pixels.y;
    vec2 into_corner = max((abs(at - 0.5) - 0.5) * pixels + radius, 0.0);
    return clamp(radius + 0.5 - length(into_corner), 0.0, 1.0);
}

void main() {
    vec2 at = vec2(place.x, 1.0 - place.y);
    vec2 edge = min(max(dots / pixels, vec2(softness * dots.x / 640.0, 0.0)), 1.0);
    vec3 direct = light_at(at, edge);
    direct *= beam(at.y, max(direct.r, max(direct.g, direct.b))) * stripes();

    // The glow shows in the dark, and leaves the colour of an even field as it is.
    vec3 halo = texture2D(scattered, at).rgb;
    vec3 seen = direct + glow * 0.5 * max(halo * halo - direct, 0.0);

    vec2 from_centre = 2.0 * at - 1.0;
    float off_centre = 0.5 * dot(from_centre, from_centre);
    seen = seen * (1.0 - 0.12 * off_centre) + glass * glass * (1.0 - 0.75 * off_centre);

    // A little noise, or the dark glass would show bands.
    float grain = fract(dot(floor(place * pixels), vec2(0.7548777, 0.5698403))) - 0.5;
    gl_FragColor = vec4((sqrt(seen) + grain / 255.0) * face(at), 1.0);
}
