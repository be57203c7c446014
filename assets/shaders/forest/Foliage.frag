#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"

uniform sampler2D m_ColorMap;

in vec2 uv;
in vec3 point;
in vec3 normal;
centroid in vec4 traits;
centroid in vec4 air;
flat in vec4 tint;
out vec4 color;

void main() {
    vec4 spray = texture(m_ColorMap, uv);
    float cover = cutOut(spray.a);
    dissolve(tint.w);
    vec3 albedo = linear(spray.rgb * (0.88 + 0.24 * traits.z)) * tint.rgb;
    albedo = snowedOn(albedo, normalize(normal), point, traits.x);
    float sun = traits.y * (0.05 + 0.95 * sunThroughTrees(point + m_Sun * 0.6));
    vec3 light = foliageLight(normalize(normal), point, sun, traits.x);
    color = vec4(forTarget(display(mix(albedo * light, air.rgb, air.a))), cover);
}
