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
    float cover = cutOut(plant.a);
    float sun = tint.w * sunThroughTrees(point) * (0.35 + 0.9 * rise);
    vec3 light = foliageLight(normalize(normal), point, sun, 0.25 + 0.75 * rise);
    color = vec4(display(mix(linear(plant.rgb) * tint.rgb * light, air.rgb, air.a)), cover);
}
