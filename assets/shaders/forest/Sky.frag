#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"

in vec3 ray;
out vec4 color;

float billows(vec2 at) {
    return texture(m_Clouds, at).r * 0.7 + texture(m_Clouds, at * 3.7).g * 0.2;
}

// Fair-weather clouds on a dome. One is lit where it thins out towards the sun and towards its top.
vec3 sky(vec3 direction) {
    vec2 overhead = direction.xz / (max(direction.y, 0.0) + 0.24);
    vec2 at = overhead * 0.15 + CLOUD_TIME * 0.0002;
    float mass = billows(at);
    float thinning = mass - billows(at + m_Sun.xz * 0.011 - overhead * 0.002);
    float fray = texture(m_Clouds, at * 9.3 + mass * 0.3).b - 0.5;
    mass += 0.11 * fray;
    float cloud = smoothstep(0.515, 0.6, mass) * smoothstep(0.01, 0.2, direction.y);
    float shine = smoothstep(-0.09, 0.08, thinning + 0.035 * fray) * (1.0 - 0.6 * smoothstep(0.56, 0.72, mass));
    vec3 shaded = 0.24 * SKYLIGHT + 0.36 * horizon(direction) + 0.02 * SUNLIGHT;
    vec3 clear = clearSky(direction);
    return mix(clear, shaded + (0.2 * SUNLIGHT + 0.25 * horizon(direction)) * shine, cloud * 0.94);
}

void main() {
    vec3 direction = normalize(ray);
    float off = distance(direction, m_Sun);
    vec3 sun = SUNLIGHT * vec3(0.22, 0.26, 0.3) * (30.0 * fade(0.012, 0.018, off) + 0.6 * SUNLIGHT.r * exp(-off * 26.0));
    color = vec4(forTarget(display(sky(direction) + sun) + (dither() - 0.5) / 255.0), 1.0);
}
