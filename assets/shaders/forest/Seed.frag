#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"

in vec2 uv;
flat in float glint;
out vec4 color;

void main() {
    // A dark kernel in front, and a papery wing behind it that catches the sun as it spins.
    float cover = cutOut(1.5 - length(uv * vec2(1.15 + 0.4 * uv.y, 1.0)));
    vec3 wing = vec3(0.6, 0.42, 0.16) * (0.55 + 0.45 * glint);
    color = vec4(forTarget(display(SUNLIGHT * mix(wing, vec3(0.1, 0.04, 0.01), smoothstep(0.4, 0.7, uv.y)))), cover);
}
