#import "shaders/cave/Air.glsllib"

void main() {
    vec3 n = normalize(normal);
    vec3 toEye = normalize(g_CameraPosition - position);
    float facing = max(dot(n, toEye), 0.0);

    // Flaws are looked up along the refracted ray, so they seem to lie deep inside.
    vec3 inside = position + 0.25 * refract(-toEye, n, 0.65);
    vec4 flaws = texture(m_Rock, 0.35 * vec2(inside.x + inside.z, inside.y + 0.4 * inside.z));
    float facet = 0.5 + 0.5 * sin(dot(n, vec3(5.1, 3.3, 7.7)) + 2.5 * facing);
    float edge = smoothstep(0.86, 1.0, abs(2.0 * uv.x - 1.0));
    float pulse = 1.0 + 0.08 * sin(1.3 * SWAY_TIME + position.x + position.z);
    float glow = (0.12 + 1.5 * uv.y * uv.y) * (0.3 + 1.2 * facet) * (0.3 + 1.4 * flaws.b) + 1.1 * edge * uv.y;
    vec3 light = color.rgb * pulse * (2.3 * glow + 0.9 * pow(max(1.0 - facing, 0.0), 3.0));

    vec3 toLamp;
    vec3 beam = lamp(position, toLamp);
    light += beam * 0.5 * pow(max(dot(n, normalize(toLamp + toEye)), 0.0), 50.0);
    displayed = vec4(forTarget(throughAir(light, position)), 1.0);
    // Last, since textures cannot be filtered next to a pixel that is gone.
    #ifdef MIRRORED
        if (position.y < MIRROR_LEVEL) {
            discard;
        }
    #endif
}
