#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"
#import "shaders/forest/Land.glsllib"

in vec3 ray;
flat in vec2 shell;
out vec4 color;

const int SAMPLES = 3;

void main() {
    float sunward = max(dot(normalize(ray), m_Sun), 0.0);
    float scatter = 0.0048 * sunward * sunward * sunward * (shell.y - shell.x) * length(ray) * FOREST_DEPTH;
    if (scatter < 0.001) discard;
    float lit = 0.0;
    vec3 point;
    for (int i = 0; i < SAMPLES; i++) {
        point = m_Eye + ray * mix(shell.x, shell.y, (float(i) + dither()) / float(SAMPLES));
        lit += sunThroughTrees(point) / float(SAMPLES);
    }
    // The dust hangs under the crowns; the open air above them stays clear.
    lit *= fade(8.0, 24.0, point.y - m_Eye.y) * sunOverHills(point, levelsAt(point.xz));
    // Screening in linear light lifts the shade between trunks about twice as much.
    color = vec4(SUNLIGHT * vec3(0.22, 0.27, 0.315) * scatter * lit * (LINEAR_TARGET ? 0.8 : 1.7), 1.0);
}
