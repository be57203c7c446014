#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Tree.glsllib"

#define PIXEL_SHARE inTexCoord3.w   // that this detail level takes

in vec3 inPosition;
in vec3 inNormal;
in vec2 inTexCoord;
in vec4 inColor;

out vec2 uv;
#ifdef DEPTH_ONLY
out vec2 gaps;
#else
out vec3 point;
out vec3 normal;
centroid out vec4 traits;   // sky seen, sun over the hills, upper bark or tint, metres above the foot
centroid out vec4 air;
flat out vec4 tint;         // and the share of pixels that this detail level takes
#endif

void main() {
    vec4 foot = vec4(FOOT, SIZE);
    mat3 heading = ownHeading() * twist(inPosition.y);
    vec3 local = heading * inPosition * vec3(girth(), 1.0, girth());
    float flutter = sin(SWAY_TIME * 2.6 + dot(local, vec3(31.0, 47.0, 23.0)) + mod(WORLD_FOOT.x, 62.83185));
    local += (m_Wind + vec3(0.0, 0.7 * length(m_Wind), 0.0)) * flutter * inColor.g * 0.035;
    vec3 world = foot.xyz + (local + lean(max(inPosition.y, 0.0))) * foot.w;
    uv = inTexCoord;
#ifdef DEPTH_ONLY
    gaps = gapsAt(world);
#else
    point = world;
    normal = heading * inNormal;
    traits = vec4(inColor.r, sunOverHills(world, levelsAt(foot.xz)), inColor.b, world.y - foot.y);
    air = haze(world);
    tint = vec4(crownTint(), PIXEL_SHARE);
#endif
    gl_Position = m_ViewProjection * vec4(world, 1.0);
}
