#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Instance.glsllib"

in vec3 inPosition;
in vec3 inNormal;
#define DIRECTION inTexCoord3.xy   // east and south
#define STRENGTH inTexCoord3.z

out vec3 shade;

void main() {
    vec2 ahead = DIRECTION;
    mat3 heading = mat3(ahead.x, 0.0, ahead.y, 0.0, 1.0, 0.0, -ahead.y, 0.0, ahead.x);
    vec3 normal = heading * inNormal;
    vec3 paint = mix(vec3(0.12, 0.42, 0.9), vec3(0.95, 0.95, 1.0), STRENGTH);
    shade = display(paint * (0.5 + ambient(normal) * 0.5 + 0.3 * SUNLIGHT * max(dot(normal, m_Sun), 0.0)));
    vec3 world = FOOT + heading * inPosition * SIZE;
    gl_Position = m_ViewProjection * vec4(world, 1.0);
}
