#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Tree.glsllib"

// An instance is a stone of a Bed: foot and height; heading, rank, luck and radius.
uniform vec4 m_Sheet;   // how many of its radii away a stone is seen, and the longest range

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
    vec3 root = inInstanceData[0].xyz;
    vec4 dice = inInstanceData[1];
    float sight = min(m_Sheet.x * dice.w, m_Sheet.y);
    vec3 stretch = vec3(dice.w * (0.9 + 0.3 * dice.z), inInstanceData[0].w * 0.95, dice.w * (1.0 - 0.25 * dice.z));
    vec3 offset = ownHeading() * (inPosition * stretch) * fade(0.85 * sight, sight, distance(root, m_Eye));
    // It lies along the slope, so that its lower side does not hang in the air.
    offset.y += groundAt(root.xz + offset.xz) - groundAt(root.xz);
#ifdef DEPTH_ONLY
    uv = vec2(0.0);
#else
    vec4 levels = textureLod(m_Levels, mapPlace(root.xz).xy, 0.0);
    point = root + offset;
    normal = ownHeading() * (inNormal / stretch);
    rise = inPosition.y;
    air = haze(root);
    traits = vec2(sunOverHills(root, levels.y), 0.2 + 0.4 * canopyAt(root.xz).r + 0.25 * levels.w);
#endif
    gl_Position = m_ViewProjection * vec4(root + offset, 1.0);
}
