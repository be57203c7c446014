#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Tree.glsllib"

#define ATLAS_ROW inTexCoord3.y
#define WIDTH inTexCoord3.w   // in tree heights

uniform float m_MeshRange;    // within which a mesh stands in, for a tall tree
uniform float m_Tall;         // the height that counts as tall
uniform float m_Overlap;      // the share of that range in which both are drawn
uniform float m_AtlasRows;
uniform vec2 m_TileOffset;    // as in MirroredMapTile
uniform vec2 m_TileFlip;
uniform float m_BeyondEdgeRange;

in vec3 inPosition;

out vec2 uv;
#ifdef DEPTH_ONLY
out vec2 gaps;
#else
out vec3 point;
out vec3 sun;               // over the hills; a guess at it among the trees, and the need for one
flat out vec4 air;
flat out vec4 tint;
flat out vec4 towardsEye;   // and the tree's height, negative if its picture is mirrored
#endif

// The layout of an ImpostorAtlas.
const float SIDES = 2.0;
const float TILTS = 3.0;
const float TILT_STEP = radians(32.0);
const float SPAN = 1.14;

void main() {
    vec4 foot = vec4(FOOT, SIZE);
    foot.xz = m_TileOffset + m_TileFlip * WORLD_FOOT.xz - m_Anchor.xz;
    vec3 middle = foot.xyz + vec3(0.0, 0.5 * foot.w, 0.0);
#ifdef DEPTH_ONLY
    vec3 back = m_Sun;
#else
    vec3 back = normalize(m_Eye - middle);
    float range = distance(m_Eye, middle) / clamp(foot.w / m_Tall, 0.5, 1.0) / MESH_RANGE_SHARE;
    float meshShare = clamp((1.0 - range / m_MeshRange) / m_Overlap, 0.0, 1.0);
    // Far off, trees sink into the ground one by one, and it is painted as forest in their place.
    float last = min(TREE_RANGE, m_TileFlip.x + m_TileFlip.y > 1.0 ? 1e9 : m_BeyondEdgeRange) * (0.7 + 0.3 * fract(LUCK * 37.0));
    float kept = fade(0.86 * last, last, distance(m_Eye, middle));
    foot.w *= kept;
    middle.y = foot.y + 0.5 * foot.w;
    if (meshShare == 1.0 || kept == 0.0) {
        gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
        return;
    }
#endif
    float tilt = asin(clamp(back.y, 0.0, 1.0));
    float heading = atan(back.x, back.z + 1e-6);
    float tiltCell = min(floor(tilt / TILT_STEP + 0.5), TILTS - 1.0);
    float side = mod(floor((heading - HEADING) / radians(180.0) * SIDES + 0.5), 2.0 * SIDES);
    float flip = side < SIDES ? 1.0 : -1.0;
    vec3 right = vec3(cos(heading), 0.0, -sin(heading));
    vec3 level = vec3(sin(heading), 0.0, cos(heading));
    vec3 up = vec3(0.0, cos(tilt), 0.0) - level * sin(tilt);
    // Between two baked tilts, the picture is stretched so that the foot stays on its spot.
    float stretch = clamp(cos(tilt) / cos(tiltCell * TILT_STEP), 0.85, 1.2);
    vec2 corner = inPosition.xy * vec2(1.0, 0.94);   // short of the cells above and below
    vec3 offset = right * corner.x * WIDTH * girth() + up * corner.y * SPAN * stretch;
    vec3 world = middle + (offset + lean(inPosition.y + 0.5) * 0.85) * foot.w;
    uv = (vec2(tiltCell * SIDES + mod(side, SIDES), ATLAS_ROW) + corner * vec2(flip, 1.0) + 0.5)
        / vec2(SIDES * TILTS, m_AtlasRows);
#ifdef DEPTH_ONLY
    gaps = gapsAt(world);
#else
    point = world;
    sun = vec3(sunOverHills(world, levelsAt(foot.xz)), 1.9 * inPosition.y + 0.1, shadowDoubt(foot.xyz));
    air = haze(middle);
    tint = vec4(crownTint(), meshShare - 1.0);
    towardsEye = vec4(cross(right, up), foot.w * flip);
#endif
    gl_Position = m_ViewProjection * vec4(world, 1.0);
}
