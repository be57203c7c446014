#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"
#import "shaders/forest/Tiles.glsllib"

in vec3 point;
in vec3 normal;
in float rise;
flat in vec4 air;
flat in vec2 traits;
out vec4 color;

void main() {
    vec3 n = normalize(normal);
    vec4 rock = rockAt(point, n, 1.4);
    vec4 stone = lay(rock, tile(point.xz / 1.3, MOSS), clamp(n.y * traits.y * 0.75, 0.0, 1.0));
    float relief = clamp(1.0 + 6.0 * (rock.a - rockAt(point + m_Sun * 0.02, n, 1.4).a), 0.4, 1.6);
    float sun = traits.x * sunThroughTrees(point + n * 0.12) * max(dot(n, m_Sun), 0.0) * relief;
    vec3 light = (SUNLIGHT * sun + woodAmbient(n, 1.0)) * (0.3 + 0.5 * smoothstep(-0.1, 0.6, rise));
    vec3 albedo = mix(linear(stone.rgb), SNOW * 1.3, WINTER ? smoothstep(0.75, 0.9, n.y + 0.4 * (rock.a - 0.5)) : 0.0);
    color = vec4(forTarget(display(mix(albedo * light, air.rgb, air.a))), 1.0);
}
