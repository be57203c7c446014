#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Tree.glsllib"
#import "shaders/forest/Strewn.glsllib"

in vec3 inPosition;
in vec3 inNormal;

out vec3 point;
out vec3 normal;
out float rise;
flat out vec4 air;
flat out vec2 traits;   // sun over the hills, mossiness

void main() {
    vec3 root = inInstanceData[0].xyz;
    vec4 dice = inInstanceData[1];
    vec2 levels = levelsAt(root.xz);
    vec4 broad = broadClouds(root.xz);
    vec4 fine = fineClouds(root.xz, broad);
    float aboveWater = root.y - levels.x;
    Soil soil = soilAt(root, inInstanceData[0].w, aboveWater, broad, fine);
    float stony = smoothstep(0.35, 0.7, fine.a) * 0.6 + soil.shore + soil.rock + 0.4 * soil.lichen;
    float size = presence(distance(root, m_Eye)) * step(dice.z, stony) * step(0.0, aboveWater)
        * (0.16 + 0.62 * dice.w * dice.w);
    vec3 stretch = vec3(0.8 + 0.5 * fract(dice.z * 17.0), 0.62, 0.85);
    point = root + ownHeading() * (inPosition * stretch) * size;
    normal = ownHeading() * (inNormal / stretch);
    rise = inPosition.y;
    air = haze(root);
    traits = vec2(sunOverHills(root, levels.y), (0.25 + 0.6 * soil.shade) * (1.0 - soil.shore));
    gl_Position = m_ViewProjection * vec4(point, 1.0);
}
