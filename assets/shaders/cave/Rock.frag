#import "shaders/cave/Air.glsllib"
#import "shaders/cave/Triplanar.glsllib"

uniform int m_GlowCount;
uniform vec4 m_GlowPlaces[16];
uniform vec4 m_GlowColors[16];
uniform sampler2D m_Sight;
uniform int m_PoolCount;
uniform vec4 m_Pools[8]; // centre; radius, which is negative for a dry circle
#ifdef REFLECTING
    uniform sampler2D m_Mirror;
    uniform mat4 m_MirrorProjection;
#endif

const float SIGHT_TEXELS = 24.0;
const float DEEPEST_POOL = 1.5;
const float DRY = -1e6;
const float CUT = 4.0;

struct Surface {
    vec3 albedo;
    vec3 normal;
    float wetness;
    float openness;
};

// Which Stratum a point lies in. They meet in the solid rock between storeys.
int stratumAt(float y) {
    return int(mod(max(floor((15.5 - y) / 20.0), 0.0), 5.0));
}

// For each Stratum: its darker and its lighter rock, two kinds of band, and its sediment.
const vec3 STRATA[25] = vec3[](
    vec3(0.17, 0.17, 0.18), vec3(0.34, 0.32, 0.29), vec3(0.33, 0.235, 0.155), vec3(0.43, 0.39, 0.32), vec3(0.27, 0.21, 0.145),
    vec3(0.18, 0.085, 0.06), vec3(0.3, 0.165, 0.11), vec3(0.12, 0.055, 0.05), vec3(0.37, 0.29, 0.21), vec3(0.26, 0.175, 0.115),
    vec3(0.38, 0.39, 0.38), vec3(0.56, 0.55, 0.5), vec3(0.2, 0.23, 0.25), vec3(0.62, 0.55, 0.42), vec3(0.42, 0.4, 0.34),
    vec3(0.075, 0.07, 0.095), vec3(0.16, 0.145, 0.19), vec3(0.19, 0.1, 0.11), vec3(0.4, 0.38, 0.42), vec3(0.13, 0.12, 0.14),
    vec3(0.13, 0.2, 0.22), vec3(0.26, 0.35, 0.36), vec3(0.1, 0.14, 0.22), vec3(0.45, 0.48, 0.42), vec3(0.24, 0.26, 0.23));

// The colour of the bed of rock at a depth in the layers.
vec3 bed(float layer, int stratum) {
    float kind = hash(vec3(layer, 3.0, 7.0));
    vec3 usual = mix(STRATA[5 * stratum], STRATA[5 * stratum + 1], hash(vec3(layer, 1.0, 2.0)));
    return kind > 0.78 ? STRATA[5 * stratum + 2] : kind < 0.15 ? STRATA[5 * stratum + 3] : usual;
}

Surface smoothRock(vec3 n, vec4 broad) {
    vec3 weights = triplanarWeights(n);
    float ground = smoothstep(0.72, 0.93, n.y + 0.25 * (broad.a - 0.5)) * (1.0 - color.b);
    float calcite = color.g;
    float bare = (1.0 - 0.35 * ground) * (1.0 - 0.75 * calcite);
    vec3 slope = vec3(0.0);
    vec2 coarse = triplanar(m_Rock, position * vec3(0.15, 0.27, 0.15), weights, 1.15 * bare, slope);
    vec2 fine = triplanar(m_Rock, position * vec3(0.63, 0.8, 0.63), weights, 0.7 - 0.3 * calcite, slope);
    fine.y += 0.6 * triplanar(m_Rock, position * 2.3, weights, 0.3 - 0.15 * calcite, slope).y;

    float depth = 1.9 * (position.y + 1.2 * broad.a + 0.03 * position.x + 0.12 * coarse.x + 0.1 * coarse.y);
    depth += 0.45 * sin(1.7 * depth);
    float within = fract(depth);
    float wall = (1.0 - smoothstep(0.55, 0.9, abs(n.y))) * (1.0 - calcite);
    float seam = wall * (1.0 - smoothstep(0.0, 0.09, min(within, 1.0 - within))) * smoothstep(-0.4, 0.3, coarse.y);
    slope.y += wall * (0.75 * fade(0.0, 0.22, within) - 0.6 * smoothstep(0.8, 1.0, within)) * smoothstep(-0.4, 0.3, coarse.y);
    int stratum = stratumAt(position.y + 0.6 * coarse.x + 1.5 * broad.a);
    vec3 plain = mix(STRATA[5 * stratum], STRATA[5 * stratum + 1], 0.5);
    vec3 albedo = mix(bed(depth - 1.0, stratum), bed(depth, stratum), smoothstep(0.0, 0.12, within));
    albedo = mix(plain, albedo, 0.25 + 0.65 * wall);
    float silt = ground * fade(-0.15, 0.12, coarse.x + 0.35 * fine.x + 1.5 * (broad.a - 0.5));
    albedo = mix(albedo * (1.0 - 0.3 * ground), STRATA[5 * stratum + 4], 0.85 * silt);
    slope *= 1.0 - 0.5 * silt;
    albedo = mix(albedo, 0.8 * plain, 0.8 * color.b);

    // Water runs down the walls in streaks, and leaves pale flowstone.
    float streak = texture(m_Rock, vec2(0.11 * (position.x + 0.7 * position.z), 0.012 * position.y)).a;
    albedo = mix(albedo, vec3(0.46, 0.38, 0.27), max(0.85 * calcite, 0.55 * wall * smoothstep(0.6, 0.75, streak)));
    albedo *= (1.0 + 0.4 * coarse.y + 0.45 * fine.y + 0.45 * fine.x) * (1.0 - 0.5 * seam);

    float wetness = max(0.7 * calcite, smoothstep(0.34, 0.58, mix(streak, broad.a - 0.25 * coarse.x, ground)));
    float openness = mix(0.25, 1.0, smoothstep(0.0, 0.85, color.r)) * (0.8 + 0.6 * coarse.x * bare);
    return Surface(albedo, bumped(n, slope), wetness, openness);
}

Surface blockRock(vec3 n, vec4 broad) {
    vec3 inBlock = (position - 0.02 * n) * 2.0;
    vec3 centre = (floor(inBlock) + 0.5) / 2.0;
    vec3 fromCentre = (fract(inBlock) - 0.5) * (1.0 - abs(n));
    float nearness = 1.0 - smoothstep(10.0, 32.0, distance(position, g_CameraPosition));
    vec3 bevel = sign(fromCentre) * smoothstep(0.42, 0.5, abs(fromCentre)) * nearness;
    vec3 slope = -0.55 * bevel;
    vec2 grain = triplanar(m_Rock, position * 0.42 + hash(inBlock), abs(n), 0.4, slope);
    float dip = textureLod(m_Rock, centre.xz * 0.006, 3.0).a;
    int stratum = stratumAt(centre.y);
    vec3 albedo = bed(1.1 * (centre.y + 5.0 * dip), stratum);
    albedo = mix(albedo, STRATA[5 * stratum + 4] + vec3(0.0, 0.015, 0.025), 0.7 * max(n.y, 0.0));
    albedo *= (0.95 + 0.5 * hash(inBlock + 17.0)) * (1.0 + 0.3 * grain.y + 0.2 * grain.x) * (1.0 - 0.22 * length(bevel));
    float wetness = smoothstep(0.45, 0.65, broad.a);
    return Surface(albedo, normalize(n - slope), wetness, mix(0.22, 1.0, color.r));
}

vec3 lit(Surface s, vec3 toLight, vec3 toEye, float wrap) {
    float facing = dot(s.normal, toLight);
    vec3 between = normalize(toLight + toEye);
    float sharpness = mix(14.0, 110.0, s.wetness);
    float gleam = pow(max(dot(s.normal, between), 0.0), sharpness) * mix(0.03, 0.55, s.wetness);
    return s.albedo * max(facing + wrap, 0.0) / (1.0 + wrap) + gleam * smoothstep(0.0, 0.2, facing);
}

// How far a glow shines along a ray, as a share of its range; Glow.java makes the map.
float sight(int glow, vec3 ray) {
    ray /= abs(ray.x) + abs(ray.y) + abs(ray.z);
    vec2 folded = ray.xz + max(ray.y, 0.0) * (2.0 * step(0.0, ray.xz) - 1.0);
    vec2 texel = 0.5 + (0.5 + 0.5 * folded) * (SIGHT_TEXELS - 1.0);
    return textureLod(m_Sight, (texel / SIGHT_TEXELS + vec2(0.0, glow)) * vec2(1.0, 1.0 / 16.0), 0.0).r;
}

vec3 glows(Surface s, vec3 n, vec3 toEye) {
    vec3 light = vec3(0.0);
    for (int i = 0; i < m_GlowCount; i++) {
        vec4 place = m_GlowPlaces[i];
        vec3 toGlow = place.xyz - position;
        float squared = dot(toGlow, toGlow);
        float strength = square(max(1.0 - squared / square(place.w), 0.0)) / (7.0 + squared);
        if (strength > 0.0) {
            // The map is coarse, so it is asked about a point well off the surface.
            float away = sqrt(squared);
            vec3 ray = n * (0.2 + 0.09 * away) - toGlow;
            strength *= fade(0.6, 2.0 + 0.1 * away, length(ray) - sight(i, ray) * place.w);
            light += m_GlowColors[i].rgb * strength * lit(s, toGlow / away, toEye, 0.25);
        }
    }
    return light;
}

// The level of the pool that this point lies in or just over.
float waterLevel() {
    float level = DRY;
    for (int i = 0; i < m_PoolCount; i++) {
        vec4 pool = m_Pools[i];
        float depth = pool.y - position.y;
        if (depth > -0.5 && depth < DEEPEST_POOL && distance(pool.xz, position.xz) < abs(pool.w)) {
            level = pool.w > 0.0 ? pool.y : DRY;
        }
    }
    return level;
}

bool isAtTheExit() {
    return abs(position.y - m_Exit.y) < 1.0;
}

// Daylight on the floor below the chimney, and the whirl of the exit.
vec3 landmarks(Surface s) {
    float chimney = distance(position.xz, m_Start.xz) + 9.0 * step(position.y, m_Start.y - 2.0) + 9.0 * step(SKY_HEIGHT + 1.0, position.y);
    chimney += HAS_DOORWAY ? 9.0 : 0.0;
    float sunlit = fade(0.7, 1.5, chimney) * max(s.normal.y, 0.0);
    float mouth = fade(1.4, 2.0, chimney) * square(smoothstep(-11.0, 0.0, position.y - SKY_HEIGHT));
    vec3 light = DAYLIGHT * (s.albedo * (3.5 * sunlit + 7.0 * mouth) + 4.0 * mouth * step(SKY_HEIGHT - 0.3, position.y));
    vec2 offset = position.xz - m_Exit.xz;
    float radius = length(offset);
    if (radius < 1.6 && isAtTheExit()) {
        float whirl = 0.5 + 0.5 * sin(3.0 * atan(offset.y, offset.x) + 9.0 * radius + 2.2 * SWAY_TIME);
        light += EXIT_ROSE * (4.0 * exp(-square((radius - 1.2) * 14.0)) + 1.5 * whirl * whirl * square(radius) * step(radius, 1.2));
    }
    return light;
}

// Glow-worms hang in patches under the roof.
vec3 glowWorms(vec3 n, float patches) {
    vec2 cell = floor(position.xz * 3.0);
    vec2 at = 0.2 + 0.6 * vec2(hash(vec3(cell, 1.0)), hash(vec3(cell, 2.0)));
    float radius = max(0.045, 0.004 * distance(position, g_CameraPosition));
    float spot = fade(0.3 * radius, radius, distance(fract(position.xz * 3.0), at)) * square(0.045 / radius);
    float lives = step(hash(vec3(cell, 3.0)), 3.5 * (patches - 0.5));
    float twinkle = 0.7 + 0.3 * sin(SWAY_TIME + 40.0 * at.x);
    return vec3(0.25, 1.0, 0.85) * 2.2 * spot * lives * twinkle * fade(-0.8, -0.55, n.y);
}

// Looks at a sunken surface through the pool above it, which mirrors the cave.
vec3 throughPool(vec3 light, vec3 toEye, float level) {
    float depth = level - position.y;
    float path = depth / max(toEye.y, 0.02);
    vec3 surface = position + toEye * path;
    light *= mix(1.0, 0.55, smoothstep(0.0, 0.1, depth)) * exp(-min(path, 3.0) * vec3(1.0, 0.5, 0.4));
    light += vec3(0.002, 0.012, 0.015) * (1.0 - exp(-3.0 * depth));
    #ifdef OVERVIEW
        light = mix(light, vec3(0.012, 0.075, 0.13), 0.7 * smoothstep(0.0, 0.3, depth));
    #endif
    vec3 shown = throughAir(light, surface);
    #ifdef REFLECTING
        // Drops fall here and there, and their rings spread.
        vec2 cell = floor(surface.xz / 3.0);
        vec2 fromDrop = surface.xz - 3.0 * (cell + 0.35 + 0.3 * vec2(hash(vec3(cell, 4.0)), hash(vec3(cell, 5.0))));
        float age = fract(0.22 * FLOW_TIME + hash(vec3(cell, 6.0)));
        float front = length(fromDrop) - age;
        vec2 ripple = normalize(fromDrop) * sin(42.0 * front) * exp(-60.0 * front * front) * square(1.0 - age);
        ripple += 0.35 * sin(surface.xz * 3.1 + surface.zx * 2.3 + SWAY_TIME * vec2(1.1, 0.8));
        vec2 bend = 0.045 * ripple * smoothstep(0.0, 0.2, depth);
        vec4 projected = m_MirrorProjection * vec4(surface + vec3(bend.x, 0.0, bend.y), 1.0);
        vec3 mirrored = textureLod(m_Mirror, 0.5 + 0.5 * projected.xy / projected.w, 0.0).rgb;
        mirrored = abs(level - MIRROR_LEVEL) < 0.01 ? mirrored : 1.3 * FOG;
        float fresnel = (0.22 + 0.74 * pow(1.0 - clamp(toEye.y, 0.0, 1.0), 2.5)) * smoothstep(0.0, 0.035, depth);
        shown = sqrt(mix(shown * shown, mirrored * mirrored, fresnel));
    #endif
    return shown;
}

void main() {
    vec3 n = normalize(normal);
    vec3 toEye = normalize(g_CameraPosition - position);
    vec4 broad = texture(m_Rock, position.xz * 0.021, 2.5);
    #ifdef BLOCKS
        Surface s = blockRock(n, broad);
    #else
        Surface s = smoothRock(n, broad);
    #endif
    if (color.a < 0.5) {
        s = Surface(color.rgb, n, 0.0, 1.0);
    }
    float level = waterLevel();
    s.wetness = max(s.wetness, fade(0.1, 0.4, position.y - level));
    s.albedo *= 1.0 - 0.4 * s.wetness;
    s.wetness *= step(level, position.y);
    if (isAtTheExit()) {
        s.albedo *= smoothstep(1.1, 1.3, distance(position.xz, m_Exit.xz));
    }

    #ifdef OVERVIEW
        // From afar the tile would show as a pattern.
        s.albedo = mix(s.albedo, (0.03 + STRATA[5 * stratumAt(position.y) + 4]) * (0.6 + 0.8 * broad.a), 0.8 * max(n.y, 0.0));
        s.normal = normalize(s.normal + 3.0 * n);
        s.openness = mix(0.25, 0.9, color.r);
    #endif

    vec3 toLamp;
    vec3 beam = lamp(position, toLamp);
    vec3 light = (beam * lit(s, toLamp, toEye, 0.15) + glows(s, n, toEye)) * mix(s.openness, 1.0, 0.1);
    // A cold fill, stronger from one side, keeps every shape readable outside the lights.
    light += s.albedo * s.openness * vec3(0.055, 0.09, 0.15) * (1.0 + 0.75 * dot(s.normal, vec3(0.45, 0.7, 0.55)));
    #ifdef OVERVIEW
        light += s.albedo * s.openness * vec3(1.0, 0.9, 0.76) * (0.25 + 0.75 * max(dot(s.normal, vec3(-0.45, 0.8, 0.4)), 0.0));
    #endif
    #ifdef ROOFLESS
        light = mix(light, vec3(0.022, 0.025, 0.032) * (0.7 + 0.6 * broad.a), smoothstep(CUT - 0.3, CUT - 0.05, position.y));
    #endif
    light += landmarks(s) + glowWorms(n, broad.a);
    bool sunken = position.y < level && g_CameraPosition.y > level;
    displayed = vec4(forTarget(sunken ? throughPool(light, toEye, level) : throughAir(light, position)), 1.0);
    // Last, since textures cannot be filtered next to a pixel that is gone.
    #ifdef MIRRORED
        if (position.y < MIRROR_LEVEL - 0.03) {
            discard;
        }
    #endif
}
