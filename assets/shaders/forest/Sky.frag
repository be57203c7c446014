#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"

in vec3 ray;
out vec4 color;

void main() {
    vec3 direction = normalize(ray);
    float off = distance(direction, m_Sun);
    vec3 sun = SUNLIGHT * vec3(0.22, 0.26, 0.3) * (30.0 * fade(0.012, 0.018, off) + 0.6 * SUNLIGHT.r * exp(-off * 26.0));
    color = vec4(display(sky(direction) + sun) + (dither() - 0.5) / 255.0, 1.0);
}
