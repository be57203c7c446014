#import "shaders/cave/Air.glsllib"

// Dark and glassy where it runs level, and white where it falls.
void main() {
    float steep = color.r;
    vec3 toEye = normalize(g_CameraPosition - position);
    vec4 slow = texture(m_Rock, vec2(0.22 * uv.x, 0.16 * uv.y - 0.14 * FLOW_TIME));
    vec4 quick = texture(m_Rock, vec2(0.4 * uv.x + 0.3, 0.37 * uv.y - 0.47 * FLOW_TIME));
    float threads = texture(m_Rock, vec2(0.7 * uv.x, 0.022 * uv.y - 0.17 * FLOW_TIME)).a;
    float drops = texture(m_Rock, vec2(1.3 * uv.x, 0.11 * uv.y - 0.9 * FLOW_TIME)).b;
    vec2 ripple = slow.rg + quick.rg - 1.0;
    vec3 n = normalize(faceforward(normal, -toEye, normal) + 2.2 * vec3(ripple.x, 0.0, ripple.y));

    float churn = mix(0.5 * (slow.b + quick.b), 0.5 * (threads + drops), smoothstep(0.4, 0.9, steep));
    float foam = smoothstep(0.54 - 0.14 * steep, 0.7, churn);
    float fresnel = pow(1.0 - max(dot(n, toEye), 0.0), 3.0);
    vec3 toLamp;
    vec3 beam = lamp(position, toLamp);
    vec3 around = vec3(0.07, 0.13, 0.2);
    vec3 light = mix(vec3(0.008, 0.03, 0.04) * (0.3 + 3.0 * square(quick.a)), vec3(0.75, 0.9, 1.0), foam) * (0.4 * beam + (1.0 + 1.5 * steep) * around);
    light += 0.5 * fresnel * around + 0.5 * beam * pow(max(dot(n, normalize(toLamp + toEye)), 0.0), 24.0);

    float bank = fade(0.55 - 0.35 * steep, 1.0, abs(uv.x) + 0.5 * (churn - 0.5)) * fade(0.85, 1.0, abs(uv.x));
    // A climber in the fall still sees the ladder.
    float near = smoothstep(0.3, 1.2, distance(position, g_CameraPosition));
    float opacity = mix(mix(0.62 + 0.3 * fresnel, 0.12, steep), 0.85, foam) * bank * near * color.a;
    #ifdef MIRRORED
        opacity *= step(MIRROR_LEVEL, position.y);
    #endif
    displayed = vec4(forTarget(throughAir(light, position)), opacity);
}
