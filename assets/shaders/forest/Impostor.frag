#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"

uniform sampler2D m_ColorMap;
uniform sampler2D m_SecondMap;

in vec2 uv;
in vec3 point;
in vec3 sun;
flat in vec4 air;
flat in vec4 tint;
flat in vec4 towardsEye;
out vec4 color;

void main() {
    vec4 picture = texture(m_ColorMap, uv);
    vec3 shape = texture(m_SecondMap, uv).rgb;
    float leafy = smoothstep(-0.03, 0.03, picture.g - picture.r);
    // A trunk thinner than a pixel would be cut away, and leave its crown afloat.
    float shrunk = clamp(fwidth(uv.x) * float(textureSize(m_ColorMap, 0).x) - 1.5, 0.0, 10.0);
    float cover = cutOut(picture.a * (1.0 + 0.17 * shrunk * (1.0 - leafy)));
    dissolve(tint.w);
    vec3 right = normalize(vec3(towardsEye.z, 0.0, -towardsEye.x));
    vec2 slant = (shape.xy * 2.0 - 1.0) * vec2(sign(towardsEye.w), 1.0);
    vec3 normal = right * slant.x + cross(towardsEye.xyz, right) * slant.y
        + towardsEye.xyz * 0.8 * sqrt(max(1.0 - dot(slant, slant), 0.0));
    // The shadow is looked up where the surface would be, in front of the flat card.
    vec3 surface = point + (normal * 0.06 + m_Sun * 0.025) * abs(towardsEye.w);
    float lit = sun.x * sunThroughTrees(surface, clamp(sun.y, 0.0, 1.0), sun.z);
    vec3 albedo = linear(picture.rgb);
    vec3 wood = albedo / (1.0 + 0.42 * shrunk) * (SUNLIGHT * max(dot(normal, m_Sun), 0.0) * lit + woodAmbient(normal, shape.z));
    vec3 needles = snowedOn(albedo * tint.rgb, normal, point, shape.z)
        * foliageLight(normal, point, 0.05 * sun.x + 0.95 * lit, shape.z);
    color = vec4(forTarget(display(mix(mix(wood, needles, leafy), air.rgb, air.a))), cover);
}
