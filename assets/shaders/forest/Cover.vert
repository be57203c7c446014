#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Tree.glsllib"
#import "shaders/forest/Strewn.glsllib"

in vec3 inPosition;
in vec3 inNormal;
in vec2 inTexCoord;

out vec2 uv;
out vec3 point;
out vec3 normal;
centroid out float rise;
flat out vec4 air;
flat out vec4 tint;   // and the sun over the hills

// The columns of the atlas, as in CoverTexture.
const float GRASS = 0.0;
const float HEATHER = 1.0;
const float BLUEBERRY = 2.0;
const float STRAW = 3.0;
const float FERN = 4.0;
const float PLANTS = 5.0;

void main() {
    vec3 root = inInstanceData[0].xyz;
    vec4 dice = inInstanceData[1];
    vec2 levels = levelsAt(root.xz);
    vec4 broad = broadClouds(root.xz);
    vec4 fine = fineClouds(root.xz, broad);
    vec4 clump = textureLod(m_Clouds, root.xz / 17.0, 0.0);
    float aboveWater = root.y - levels.x;
    Soil soil = soilAt(root, inInstanceData[0].w, aboveWater, broad, fine);

    float pick = clump.r + (dice.z - 0.5) * 0.35;
    float plant = pick < 0.24 + 0.3 * soil.heath - 0.04 * soil.shade ? HEATHER
        : pick < 0.3 + 0.32 * soil.shade && aboveWater > 0.8 ? BLUEBERRY
        : fract(dice.z * 7.0) < 0.6 * broad.a ? STRAW : GRASS;
    if (fract(dice.z * 29.0) < smoothstep(0.57, 0.72, fine.b) * 0.16 * soil.shade) plant = FERN;
    float room = (1.0 - soil.rock) * (1.0 - 0.85 * soil.shore) * step(0.03, aboveWater) * (1.0 - 0.7 * soil.lichen)
        * (1.0 - 0.7 * soil.litter) * smoothstep(0.2, 0.58, clump.g + 0.2 * (1.0 - soil.shade));

    float range = distance(root, m_Eye);
    float size = presence(range) * smoothstep(0.0, 0.2, room - fract(dice.z * 13.0) * 0.8);
    size *= (plant >= STRAW ? 0.68 : 0.46) * (0.55 + 0.4 * dice.w + 0.6 * clump.b);
    vec3 local = ownHeading() * (inPosition + (plant == FERN ? 0.5 * inPosition.y : 0.0) * inNormal);
    // Those that are left in the distance grow wider, to cover as much.
    local.xz *= (plant == FERN ? 0.85 : 1.25) + min(range / m_Sheet.x, 4.0) * 0.25;
    float sway = gust(root.xz * 6.0) + 0.3 * sin(m_Air.x * 3.1 + dice.x * 5.0);
    local += m_Wind * sway * inPosition.y * (plant == GRASS || plant == STRAW ? 0.25 : 0.06);

    point = root + local * size - vec3(0.0, 0.03, 0.0);
    normal = vec3(local.x, 0.55, local.z) + ownHeading() * inNormal * (plant == FERN ? -1.3 : 0.3);
    rise = inPosition.y;
    uv = vec2((plant + inTexCoord.x) / PLANTS, inTexCoord.y * 0.99 + 0.005);
    air = haze(root);
    tint = vec4(mix(vec3(0.8, 0.92, 0.85), vec3(1.2, 1.08, 0.9), clump.a) * (0.68 + 0.3 * dice.w),
        sunOverHills(root, levels.y));
    gl_Position = m_ViewProjection * vec4(point, 1.0);
}
