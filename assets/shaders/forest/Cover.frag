#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"

uniform sampler2D m_ColorMap;

in vec2 uv;
in vec3 point;
in vec3 normal;
centroid in float rise;
flat in vec4 air;
flat in vec4 tint;
out vec4 color;

void main() {
    vec4 plant = texture(m_ColorMap, uv);
    // The foot frays into stems, or the card's straight edge would show on bare ground.
    float stems = 0.5 + 0.5 * sin(uv.x * 610.0 + 3.0 * sin(uv.x * 230.0));
    float cover = cutOut(plant.a * min(stems + 6.0 * rise, 1.0));
    float sun = tint.w * sunThroughTrees(point) * (0.35 + 0.9 * rise);
    vec3 light = foliageLight(normalize(normal), point, sun, 0.25 + 0.75 * rise);
    color = vec4(forTarget(display(mix(linear(plant.rgb) * tint.rgb * light, air.rgb, air.a))), cover);
}
