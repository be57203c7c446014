#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Water.glsllib"

uniform sampler2DArray m_Tiles;
uniform sampler2D m_Slopes;   // the normal's x and z, and how much sky the land leaves

in vec3 point;
in vec3 meshNormal;
centroid in vec4 air;
out vec4 color;

// The layers of m_Tiles, as in GroundTexture.
const float MOSS = 0.0;
const float LICHEN = 1.0;
const float LITTER = 2.0;
const float ROCK = 3.0;
const float SHORE = 4.0;

vec4 tile(vec2 at, float layer) {
    return texture(m_Tiles, vec3(at, layer));
}

// A cover takes the hollows of the one beneath it first.
vec4 lay(vec4 under, vec4 over, float share) {
    return mix(under, over, smoothstep(0.3, 0.7, share + (over.a - under.a) * 0.7 * share * (2.0 - share)));
}

vec4 covers(vec2 at, vec4 rock, Soil soil) {
    vec4 ground = tile(at, MOSS);
    ground = lay(ground, tile(at * 0.83, LICHEN), soil.lichen * 0.8);
    ground = lay(ground, tile(at * 1.2, LITTER), soil.litter * 0.85);
    ground = lay(ground, rock, soil.rock);
    return lay(ground, tile(at, SHORE), soil.shore);
}

// Cliffs take their texture from the side that they face most.
vec4 rockAt(vec3 at, vec3 normal, float size) {
    vec3 weight = normal * normal;
    weight *= weight;
    at /= size;
#if QUALITY == 0
    return tile(at.xz + at.y * vec2(0.4, 0.7), ROCK);
#else
    return (tile(at.zy, ROCK) * weight.x + tile(at.xz, ROCK) * weight.y + tile(at.xy, ROCK) * weight.z)
        / (weight.x + weight.y + weight.z);
#endif
}

void main() {
    vec4 place = mapPlace(point.xz);
    vec2 levels = textureLod(m_Levels, place.xy, 0.0).rg;
    vec3 slopes = texture(m_Slopes, place.xy).rgb;
    vec4 broad = broadClouds(point.xz);
    vec4 fine = fineClouds(point.xz, broad);
    float range = distance(point, m_Eye);
    float far = smoothstep(25.0, 160.0, range);

    vec2 slant = (slopes.xy * 2.0 - 1.0) * place.zw;
    vec3 normal = vec3(slant.x, sqrt(max(1.0 - dot(slant, slant), 0.01)), slant.y);
    normal = normalize(mix(meshNormal, normal, far));
    float aboveWater = point.y - levels.x;
    Soil soil = soilAt(point, normal.y, aboveWater, broad, fine);

    // Warping by the clouds keeps the tiles from lining up.
    vec2 at = point.xz / 2.3 + fine.gb * 0.5;
    vec4 crag = rockAt(point + broad.rgb * 30.0, normal, 83.0);
    vec4 rock = rockAt(point, normal, 5.0);
    rock.rgb *= 0.25 + 1.5 * crag.rgb;
    vec4 ground = covers(at, rock, soil);
    float relief = 0.0;
#if QUALITY > 0
    // Ground that drops towards the sun faces it.
    relief = 2.2 * (ground.a - covers(at + m_Sun.xz * 0.006, rock, soil).a)
        + 7.0 * soil.rock * (crag.a - rockAt(point + broad.rgb * 30.0 + m_Sun, normal, 83.0).a);
#endif
    vec4 tufts = texture(m_Clouds, point.xz / 9.0 + fine.ra * 0.8);
    vec3 albedo = linear(ground.rgb) * (0.5 + 0.56 * tufts.r);
    // Seen from afar, the ground is the plants that stand on it.
    vec3 grass = mix(vec3(0.055, 0.09, 0.028), vec3(0.14, 0.13, 0.05), smoothstep(0.3, 0.75, broad.a));
    vec3 plants = mix(mix(grass, vec3(0.07, 0.11, 0.028), soil.shade), vec3(0.07, 0.055, 0.045), soil.heath * 0.8);
    float grown = (1.0 - soil.rock) * (1.0 - soil.shore) * (1.0 - 0.3 * soil.lichen);
    albedo = mix(albedo, plants * (0.45 + 1.1 * tufts.g), grown * (0.15 + 0.75 * smoothstep(10.0, 70.0, range)));
    albedo *= 0.55 + 0.45 * smoothstep(0.0, 0.12, aboveWater);

    vec3 bumpy = normalize(normal + vec3(tufts.b - 0.5, 0.0, tufts.a - 0.5) * 0.45
        + vec3(fine.b - 0.5, 0.0, fine.r - 0.5) * 0.4 * far);
    float sun = sunOverHills(point, levels.y) * sunThroughTrees(point);
    float facing = max(dot(bumpy, m_Sun) * 0.95 + 0.03, 0.0) * clamp(1.0 + relief, 0.3, 1.8);
    float open = slopes.z * (1.0 - 0.1 * soil.shade) * (0.7 + 0.55 * ground.a);
    vec3 light = albedo * (SUNLIGHT * facing * sun + (ambient(bumpy) + BOUNCE * 0.5 * soil.shade) * open);
#ifdef MIRRORED
    if (point.y < m_MirrorLevel.x - 0.02) discard;
#else
    if (aboveWater < 0.0) {
        color = vec4(throughWater(light, point, levels.x, sun, air), 1.0);
        return;
    }
#endif
    color = vec4(display(mix(light, air.rgb, air.a)), 1.0);
}
