#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"

uniform sampler2D m_ColorMap;
uniform sampler2D m_SecondMap;

in vec2 uv;
in vec3 point;
in vec3 normal;
centroid in vec4 traits;
centroid in vec4 air;
flat in vec4 tint;
out vec4 color;

vec4 barkAt(vec2 at) {
    vec4 lower = texture(m_ColorMap, at);
    float upper = smoothstep(0.4, 0.85, traits.z + (0.5 - lower.a) * 0.3);
    return mix(lower, texture(m_SecondMap, at), upper);
}

void main() {
    vec4 bark = barkAt(uv);
    vec3 smoothNormal = normalize(normal);
    vec3 n = smoothNormal;
#if QUALITY > 0
    // Relief matters on trunks, which are upright, so their tangents need no attribute.
    vec3 around = cross(vec3(0.0, 1.0, 0.0), n);
    n = normalize(n + 1.5 * (bark.a - barkAt(uv + vec2(0.008, 0.0)).a) * around
        + vec3(0.0, bark.a - barkAt(uv + vec2(0.0, 0.004)).a, 0.0));
#endif
    dissolve(tint.w);
    float mossy = fade(0.0, 0.9, traits.w + bark.a * 0.5);
    vec3 albedo = mix(linear(bark.rgb), vec3(0.07, 0.09, 0.03), mossy * 0.7);
    if (WINTER) albedo = mix(albedo, SNOW, smoothstep(0.4, 0.65, n.y + 0.7 * mossy));
    float range = distance(point, m_Eye);
    // An impostor's trunk is not quite where the mesh's is, and must not shade it.
    float clearance = (QUALITY == 0 ? 1.0 : 0.35) + 0.012 * range;
    float sun = traits.y * sunThroughTrees(point + smoothNormal * 0.06 + m_Sun * clearance);
    float facing = max(dot(n, m_Sun), 0.0) * smoothstep(-0.1, 0.15, dot(smoothNormal, m_Sun));
    vec3 light = SUNLIGHT * facing * sun + woodAmbient(n, traits.x);
    color = vec4(forTarget(display(mix(albedo * light, air.rgb, air.a))), 1.0);
}
