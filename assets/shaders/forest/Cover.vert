#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Tree.glsllib"

// An instance is one of PlantInstances.
#define RANK inTexCoord3.y
#define RADIUS inTexCoord3.w

uniform float m_ThickRange;   // up to which all are drawn
uniform float m_Range;        // of the last
uniform float m_Plant;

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
const float PLANTS = 4.0;

// From 1 to 0: plants sink away by rank as they thin out with distance.
float presence(float range) {
    float share = min(pow(m_ThickRange / range, 1.5), 1.3) * fade(0.7 * m_Range, m_Range, range);
    return smoothstep(0.0, 0.22, 1.0 - RANK / max(share, 1e-4));
}

vec3 seasonTint(float plant, float luck) {
    if (WINTER) return plant == STRAW ? vec3(1.0, 0.68, 0.75) : vec3(1.2, 0.7, 0.8);
    if (!AUTUMN) return vec3(1.0);
    return plant == BLUEBERRY ? mix(vec3(2.3, 0.36, 0.6), vec3(2.0, 0.85, 0.6), luck * luck) : vec3(1.45, 0.92, 0.8);
}

void main() {
    vec3 root = FOOT;
    Levels levels = levelsAt(root.xz);
    vec4 clump = textureLod(m_Clouds, WORLD_FOOT.xz / 23.0, 0.0);
    float plant = m_Plant;
    // Grass goes to seed in drifts, and stands pale in a bog.
    float ripe = 2.2 * clump.r - 0.85 + 0.5 * smoothstep(0.85, 1.0, levels.moisture) + 0.4 * float(SEASON);
    if (plant == GRASS && (LUCK < ripe || WINTER)) plant = STRAW;

    float range = distance(root, m_Eye);
    // The painted plant fills two thirds of its card.
    float height = 1.45 * SIZE * (0.7 + 0.6 * clump.b);
    // Those that are left in the distance grow wider, to cover as much.
    float width = 2.1 * RADIUS * (1.0 + clamp(range / m_ThickRange - 0.7, 0.0, 3.0) * 0.3);
    // Only the tallest reach through the snow.
    float buried = WINTER ? 0.2 + 1.2 * smoothstep(0.3, 0.6, clump.g) + 0.5 * LUCK : 0.03;
    float size = presence(range) * step(buried + 0.15, height);
    vec3 local = ownHeading() * inPosition;
    float sway = gust(WORLD_FOOT.xz * 6.0) + 0.3 * sin(SWAY_TIME * 3.1 + HEADING * 5.0);
    vec3 bent = m_Wind * sway * inPosition.y * height * (plant == GRASS || plant == STRAW ? 0.25 : 0.06);

    point = root + (local * vec3(width, height, width) + bent - vec3(0.0, buried, 0.0)) * size;
    // Its foot follows the slope, or its lower side would hang in the air.
    point.y += (groundAt(point.xz) - levels.ground) * (1.0 - 0.7 * inPosition.y);
    normal = vec3(local.x, 0.55, local.z) + ownHeading() * inNormal * 0.3;
    rise = inPosition.y;
    uv = vec2((plant + inTexCoord.x) / PLANTS, inTexCoord.y * 0.99 + 0.005);
    air = haze(root);
    float luck = fract(LUCK * 13.0);
    tint = vec4(mix(vec3(0.75, 0.92, 0.85), vec3(1.25, 1.08, 0.9), clump.a) * (0.66 + 0.34 * luck) * seasonTint(plant, luck),
        sunOverHills(root, levels));
    gl_Position = m_ViewProjection * vec4(point, 1.0);
}
