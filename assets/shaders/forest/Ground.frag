#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"
#import "shaders/forest/Land.glsllib"
#import "shaders/forest/Tiles.glsllib"
#import "shaders/forest/Water.glsllib"

uniform sampler2D m_Slopes;   // the normal's x and z, and how much sky the land leaves
uniform sampler2D m_WindowSlopes;

uniform float m_BeyondEdgeRange;

#ifdef HOLE
uniform vec4 m_Hole;          // the middle of a cave's knoll, and the way that it faces
#endif

in vec3 point;
in vec3 meshNormal;
centroid in vec4 air;
out vec4 color;

vec4 covers(vec2 at, vec4 rock, Soil soil) {
    vec4 ground = tile(at, MOSS);
    ground = lay(ground, tile(at * 0.83, LICHEN), soil.lichen * 0.8);
    ground = lay(ground, tile(at * 1.2, LITTER), soil.litter * 0.85);
    ground = lay(ground, rock, soil.rock);
    return lay(ground, tile(at, SHORE), soil.shore);
}

// Crowns and clumps of them as light and shade, round a half. Each size blurs before it is a pixel wide.
float speckle(float range) {
    float pixel = range * PIXEL_ANGLE;
    float level = max(log2(pixel / 2.6), 0.0);
    float size = 6.0 * exp2(floor(level));
    vec3 at = vec3(mat2(0.8, 0.6, -0.6, 0.8) * inWorld(point.xz), point.y * 0.6) / size;
    float dots = mix(valueNoise(at), valueNoise(at / 2.0), fract(level));
    return 0.5 + (dots - 0.5) * 1.15 / (1.0 + 0.7 * level);
}

// What no map of the land is fine enough to hold of a far cliff: the beds of its rock, and its ribs.
// xyz tilts the normal, and w is its brightness.
vec4 farCliff(vec2 world, vec3 normal, vec4 broad) {
    vec4 beds = texture(m_Clouds, vec2((point.y + 40.0 * broad.r) / 900.0, (world.x + world.y) / 40000.0));
    vec4 ribs = texture(m_Clouds, world / 1300.0 + point.y * 0.00006);
    vec3 along = vec3(normal.z, 0.0, -normal.x);
    return vec4(along * (ribs.r - 0.5) * 2.6 + vec3(0.0, (beds.g - 0.5) * 1.5, 0.0), 0.25 + 1.3 * beds.r + 0.6 * ribs.b);
}

// Where no tree is drawn any more, the ground takes the look of their crowns.
vec3 underFarForest(vec3 light, vec3 normal, float range, float sun, vec2 expected, vec4 broad, vec4 fine) {
    float away = outwards(point.xz);
    float bare = max(step(1.0, away) * smoothstep(0.45 * m_BeyondEdgeRange, 0.8 * m_BeyondEdgeRange, range), step(3.0, away));
    if (FOREST_GOES_ON) bare = max(bare, smoothstep(0.5, 0.85, range / TREE_RANGE));
    if (bare == 0.0) return light;
    vec3 towardsEye = normalize(m_Eye - point);
    float cover;
    float brightness;
    if (FOREST_GOES_ON) {
        float dots = speckle(range);
        // Seen from the side, few trees hide much ground.
        cover = 1.0 - exp(-expected.r * (1.3 + 1.1 / max(dot(normal, towardsEye), 0.12)));
        cover = smoothstep(-0.3, 0.3, cover * 1.3 - 0.15 - dots);
        // With the sun behind the eye, crowns hide their own shadows.
        brightness = (1.5 - 1.55 * dots) * (0.6 + 0.5 * fine.b) * (1.2 + 0.55 * max(dot(towardsEye, m_Sun), 0.0));
    } else {
        float texels = range * PIXEL_ANGLE / m_CanopyArea.z * float(textureSize(m_Canopy, 0).x);
        vec2 crowns = textureLod(m_Canopy, canopyPlace(point.xz), clamp(log2(texels), 0.0, 3.0)).rg;
        cover = smoothstep(0.1, 0.5, crowns.r);
        brightness = 0.5 + 0.5 * fine.b + 2.0 * crowns.g;
    }
    vec3 needles = mix(vec3(0.036, 0.066, 0.032), vec3(0.068, 0.09, 0.03), broad.g);
    // Trunks and sunlit tips show among the needles of a whole hillside.
    if (FOREST_GOES_ON) needles *= vec3(1.25, 0.97, 0.85);
    vec3 leaves = WINTER ? vec3(0.1, 0.09, 0.09) : AUTUMN ? vec3(0.26, 0.15, 0.022) : vec3(0.075, 0.125, 0.03);
    vec3 crowns = mix(needles, leaves, expected.g) * brightness;
    if (WINTER) crowns = mix(crowns, SNOW, 0.2);
    vec3 facing = normalize(normal + 0.6 * towardsEye);
    // On a slope that is turned from the sun, the crowns shade each other.
    float lit = 0.7 * sun * (FOREST_GOES_ON ? smoothstep(-0.15, 0.6, dot(normal, m_Sun)) : 1.0);
    return mix(light, crowns * foliageLight(facing, point, lit, 0.6), bare * cover);
}

void main() {
    Lookup place = lookUp(point.xz);
    Levels levels = levelsAt(place);
    vec3 slopes = withWindows(texture(m_Slopes, place.whole), m_WindowSlopes, place).rgb;
    vec2 expected = withWindows(texture(m_Crowns, place.whole), m_WindowCrowns, place).rg;
    vec2 world = inWorld(point.xz);
    vec4 broad = broadClouds(world);
    vec4 fine = fineClouds(world, broad);
    float range = distance(point, m_Eye);
    float far = smoothstep(25.0, 160.0, range);

    // A slope meets its mirror image in a straight crease, which a low sun would show.
    vec2 offEdge = smoothstep(vec2(0.0), min(0.03 * m_MapSize, 100.0), 0.5 * m_MapSize - abs(inWorld(onMap(point.xz).xy)));
    vec2 slant = (slopes.xy * 2.0 - 1.0) * place.mirrored * offEdge * reliefAt(point.xz);
    vec3 normal = vec3(slant.x, sqrt(max(1.0 - dot(slant, slant), 0.01)), slant.y);
    normal = normalize(mix(meshNormal, normal, far));
    // Far off the map's heights are finer than the triangles, and give the better shore.
    // Near by they still round the triangles off, whose diagonals would dam a stream into pools.
    float bed = clamp(levels.ground, point.y - 0.3, point.y) + 0.08 * (texture(m_Clouds, inPattern(point.xz, 14.0) / 14.0).r - 0.6);
    float aboveWater = mix(bed, levels.ground, smoothstep(20.0, 50.0, range / levels.texel)) - levels.water;
#ifdef WATER_ONLY
    // Not too near the shore, since textures cannot be filtered next to a pixel that is gone.
    if (aboveWater > 0.2 + 2.0 * fwidth(aboveWater)) discard;
#endif
    vec2 canopy = mix(vec2(expected.r, 0.0), canopyAt(point.xz), canopyKnown(point.xz));
    Soil soil = soilAt(point, normal.y, aboveWater, levels.moisture, canopy, broad, fine);

    // Warping by the clouds keeps the tiles from lining up.
    vec2 at = inPattern(point.xz, 230.0) / 2.3 + fine.gb * 0.5;
    vec3 inRock = vec3(inPattern(point.xz, 415.0), point.y).xzy;
    vec4 crag = rockAt(inRock + broad.rgb * 30.0, normal, 83.0);
    vec4 rock = rockAt(inRock, normal, 5.0);
    // Seen from above these are patches; on a cliff they are the dark streaks that water leaves.
    float stain = texture(m_Clouds, world / 31.0 + point.y * 0.0012).b;
    rock.rgb *= (0.45 + 0.75 * crag.rgb) * (0.55 + 0.3 * fine.g + 0.42 * stain) * vec3(0.9, 0.98, 1.05);
    vec3 ribbed = vec3(0.0);
#ifdef WINDOWS
    vec4 cliff = farCliff(world, normal, broad);
    float steep = smoothstep(60.0, 500.0, range) * fade(0.62, 0.85, normal.y);
    rock.rgb *= mix(vec3(1.0), vec3(1.1, 1.0, 0.88) * sqrt(cliff.w), steep);
    ribbed = cliff.xyz * steep * soil.rock;
#endif
    vec4 ground = covers(at, rock, soil);
    float relief = 0.0;
#if QUALITY > 0
    // Ground that drops towards the sun faces it.
    relief = 3.0 * (ground.a - covers(at + m_Sun.xz * 0.006, rock, soil).a)
        + 4.0 * soil.rock * (crag.a - rockAt(inRock + broad.rgb * 30.0 + m_Sun, normal, 83.0).a);
#endif
    vec4 tufts = texture(m_Clouds, inPattern(point.xz, 9.0) / 9.0 + fine.ra * 0.8);
    tufts = mix(tufts, fine.abgr, smoothstep(80.0, 300.0, range));
    vec3 albedo = linear(ground.rgb) * (0.36 + 0.7 * tufts.r);
    // Bog moss is ochre, with hummocks of wine red.
    vec3 peat = mix(vec3(0.085, 0.095, 0.03), vec3(0.085, 0.05, 0.028), smoothstep(0.5, 0.8, tufts.b));
    albedo = mix(albedo, peat * (0.4 + ground.a), soil.bog * (1.0 - soil.shore) * 0.85);
    // Seen from afar, the ground is the plants that stand on it.
    vec3 grass = mix(vec3(0.045, 0.088, 0.026), vec3(0.115, 0.125, 0.042), smoothstep(0.3, 0.75, broad.a));
    vec3 plants = mix(mix(grass, vec3(0.07, 0.11, 0.028), soil.shade), vec3(0.055, 0.052, 0.036), soil.heath * 0.7);
    plants = mix(plants, peat, soil.bog * 0.6);
    if (AUTUMN) plants *= vec3(1.55, 0.9, 0.8);
    if (AUTUMN) albedo *= mix(vec3(1.3, 0.95, 0.8), vec3(1.0), soil.rock);
    float grown = (1.0 - soil.rock) * (1.0 - soil.shore) * (1.0 - 0.3 * soil.lichen * (1.0 - far));
    albedo = mix(albedo, plants * (0.2 + 0.9 * tufts.g + 0.7 * mix(ground.a, 0.45, far)), grown * (0.15 + 0.78 * smoothstep(6.0, 50.0, range)));
    albedo *= 0.38 + 0.62 * smoothstep(0.0, 0.25, aboveWater);

    float snow = 0.0;
    // Old snow reaches furthest down the gullies.
    float lasting = WINTER ? 1.0 : smoothstep(-40.0, 40.0, point.y - SNOW_LINE + 2200.0 * (0.92 - slopes.z) + 350.0 * (broad.b - 0.5));
    if (lasting > 0.0) {
        snow = smoothstep(0.7, 0.8, normal.y + 0.3 * (crag.a - 0.5) + 0.15 * (rock.a - 0.5) + (WINTER ? 0.0 : 0.1));
        snow *= lasting * step(-0.3 - 0.5 * fine.b, aboveWater);
        albedo = mix(albedo, SNOW * (aboveWater < 0.0 ? vec3(0.6, 0.72, 0.8) : vec3(0.94 + 0.12 * ground.a)) * (WINTER ? 1.0 : 1.9), snow);
        relief *= 1.0 - 0.55 * snow;
        ground.a = mix(ground.a, 0.5, snow);
    }

    vec3 bumpy = normalize(normal + ribbed + vec3(tufts.b - 0.5, 0.0, tufts.a - 0.5) * (0.45 + 0.35 * snow)
        + vec3(fine.b - 0.5, 0.0, fine.r - 0.5) * (0.4 + 1.2 * soil.rock) * far);
    float overHills = sunOverHills(point, levels);
    float sun = overHills * sunThroughTrees(point, 1.0 - 0.85 * soil.shade, shadowDoubt(point));
    float facing = max(dot(bumpy, m_Sun) * 0.95 + 0.03, 0.0) * clamp(1.0 + relief, 0.3, 1.8);
    float open = slopes.z * (1.0 - 0.1 * soil.shade) * (0.7 + 0.55 * ground.a);
    vec3 light = albedo * (SUNLIGHT * facing * sun + (ambient(bumpy) + BOUNCE * 0.5 * soil.shade) * open);
    if (aboveWater > 0.0) light = underFarForest(light, normal, range, overHills, expected, broad, fine);
#if defined(MIRRORED)
    if (point.y < REFLECTED_LEVEL - 0.02 - 0.006 * range) discard;
#elif !defined(DRY)
    if (aboveWater < 0.0 && snow < 0.5) {
        vec2 texel = vec2(0.3, 0.0) * levels.texel;
        vec2 fall = (levels.water - vec2(levelsAt(point.xz + texel).water, levelsAt(point.xz + texel.yx).water)) / texel.x;
        vec3 water = throughWater(light, point, levels.water, -aboveWater, fall, soil.shade, sun, air);
    #ifdef WINDOWS
        // A far stream is drawn wider than it is, and so the darker.
        float faint = 0.7 * smoothstep(2.0, 9.0, levels.texel) * fade(0.7, 1.1, -aboveWater) * smoothstep(0.0, 0.001, length(fall));
        water = mix(water, display(mix(SKYLIGHT * vec3(0.05, 0.085, 0.08), air.rgb, air.a)), faint);
    #endif
        color = vec4(forTarget(water), 1.0);
    #ifdef WATER_ONLY
        gl_FragDepth = surfaceDepth(point, levels.water);
    #endif
        return;
    }
#endif
#ifdef HOLE
    // CaveOpening.java has the same shape.
    vec2 fromKnoll = world - m_Hole.xy;
    vec2 inHole = vec2(fromKnoll.x * m_Hole.w - fromKnoll.y * m_Hole.z, dot(fromKnoll, m_Hole.zw) + 1.2) / vec2(2.8, 4.6);
    if (dot(inHole * inHole, inHole * inHole) < 1.0) discard;
#endif
#ifdef WATER_ONLY
    // Of the ground only its ice is left.
    if (aboveWater >= 0.0) discard;
    gl_FragDepth = surfaceDepth(point, levels.water);
#endif
    color = vec4(forTarget(display(mix(light, air.rgb, air.a))), 1.0);
}
