#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Shadow.glsllib"
#import "shaders/cave/Triplanar.glsllib"

uniform sampler2D m_ColorMap;

in vec3 point;
centroid in vec3 meshNormal;
centroid in vec3 traits;
out vec4 color;

void main() {
    vec3 smoothNormal = normalize(meshNormal);
    vec3 weights = triplanarWeights(smoothNormal);
    vec3 slope = vec3(0.0);
    vec2 coarse = triplanar(m_ColorMap, point * vec3(0.13, 0.2, 0.13), weights, 1.5, slope);
    vec2 fine = triplanar(m_ColorMap, point * 0.55, weights, 0.8, slope);

    // Granite, with pale lichen on its faces and moss wherever water lingers.
    float outside = 1.0 - smoothstep(0.05, 0.3, traits.y);
    vec3 albedo = mix(vec3(0.15, 0.145, 0.145), vec3(0.23, 0.185, 0.155), 0.5 + coarse.y);
    albedo *= 1.0 + 0.55 * fine.y + 0.4 * fine.x;
    albedo = mix(albedo, vec3(0.29, 0.3, 0.24), 0.5 * outside * smoothstep(0.1, 0.45, fine.y - 0.4 * coarse.y + 0.4 * fine.x));
    float damp = smoothNormal.y + 0.9 * coarse.y + 0.5 * fine.y - 0.4 * coarse.x + 0.5 * exp(-1.5 * max(traits.z, 0.0));
    float moss = outside * smoothstep(0.38, 0.62, damp);
    albedo = mix(albedo, mix(vec3(0.05, 0.08, 0.018), vec3(0.14, 0.165, 0.035), 0.5 + fine.y), moss);
    if (WINTER) albedo = mix(albedo, SNOW, moss);
    vec3 n = bumped(smoothNormal, slope * (1.0 - 0.6 * moss));

    float range = distance(point, m_Eye);
    float sun = sunOverHills(point, levelsAt(point.xz))
        * sunThroughTrees(point + smoothNormal * (0.15 + 0.008 * range) + m_Sun * (0.12 + 0.012 * range));
    float facing = max(dot(n, m_Sun), 0.0) * smoothstep(-0.1, 0.15, dot(smoothNormal, m_Sun));
    float open = (0.12 + 0.88 * smoothstep(0.25, 1.0, traits.x)) * (0.9 + 0.5 * coarse.x);
    vec3 light = (SUNLIGHT * facing * sun + ambient(n) * (0.85 + 0.5 * n.y + 0.3 * dot(n, m_Sun)) * open) * exp(-7.0 * traits.y);
    // The crystals below send a little of their light up the tunnel.
    light += vec3(0.02, 0.2, 0.5) * pow(max(traits.y, 0.0), 4.0) * exp(-0.9 * max(traits.z - 0.8, 0.0)) * (1.0 + 1.5 * coarse.x + n.y * 0.5);
    vec4 air = haze(point);
    color = vec4(forTarget(display(mix(albedo * light, air.rgb, air.a * (1.0 - 0.7 * traits.y)))), 1.0);
}
