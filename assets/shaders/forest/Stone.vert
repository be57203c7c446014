#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Tree.glsllib"

// An instance is one of PlantInstances.
#define RADIUS inTexCoord3.w

uniform float m_SightRadii;   // how many of its radii away a stone is seen
uniform float m_Range;        // and how far at the most

in vec3 inPosition;
in vec3 inNormal;

#ifdef DEPTH_ONLY
out vec2 uv;
#else
out vec3 point;
out vec3 normal;
out float rise;
flat out vec4 air;
flat out vec2 traits;   // sun over the hills, mossiness
#endif

void main() {
    vec3 root = FOOT;
    float sight = min(m_SightRadii * RADIUS, m_Range);
    vec3 stretch = vec3(RADIUS * (0.9 + 0.3 * LUCK), SIZE * 0.95, RADIUS * (1.0 - 0.25 * LUCK));
    vec3 offset = ownHeading() * (inPosition * stretch) * fade(0.85 * sight, sight, distance(root, m_Eye));
    // It lies along the slope, so that its lower side does not hang in the air.
    offset.y += groundAt(root.xz + offset.xz) - groundAt(root.xz);
#ifdef DEPTH_ONLY
    uv = vec2(0.0);
#else
    Levels levels = levelsAt(root.xz);
    point = root + offset;
    normal = ownHeading() * (inNormal / stretch);
    rise = inPosition.y;
    air = haze(root);
    traits = vec2(sunOverHills(root, levels), 0.2 + 0.4 * canopyAt(root.xz).r + 0.25 * levels.moisture);
#endif
    gl_Position = m_ViewProjection * vec4(root + offset, 1.0);
}
