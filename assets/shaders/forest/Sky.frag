#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"

in vec3 ray;
out vec4 color;

void main() {
    vec3 direction = normalize(ray);
    float off = distance(direction, m_Sun);
    vec3 sun = vec3(1.0, 0.8, 0.5) * (30.0 * smoothstep(0.018, 0.012, off) + 4.0 * exp(-off * 22.0));
    color = vec4(display(sky(direction) + sun) + (dither() - 0.5) / 255.0, 1.0);
}
