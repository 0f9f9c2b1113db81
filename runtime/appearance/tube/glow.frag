// The second and third passes, at a small size: the light that the glass scatters. One pass blurs
// across, and the other down.

#ifdef GL_ES
precision highp float;
#endif

uniform sampler2D light;
// One pixel of the target, in the direction of the blur.
uniform vec2 stride;

varying vec2 place;

const int reach = 8;

void main() {
    vec3 sum = vec3(0.0);
    float weights = 0.0;
    for (int tap = -reach; tap <= reach; ++tap) {
        float away = float(tap);
        // A bright core with a long skirt, which ends at the last tap.
        float weight = exp(-0.3 * abs(away)) * (1.0 - abs(away) / float(reach + 1));
        vec3 level = texture2D(light, place + away * stride).rgb;
        sum += weight * level * level;
        weights += weight;
    }
    gl_FragColor = vec4(sqrt(sum / weights), 1.0);
}
