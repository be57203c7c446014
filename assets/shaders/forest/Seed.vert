#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Instance.glsllib"

in vec3 inPosition;
#define SPIN inTexCoord2.w
#define VELOCITY inTexCoord3.xyz

out vec2 uv;
flat out float glint;

void main() {
    vec3 middle = FOOT;
    vec3 back = normalize(m_Eye - middle);
    vec3 across = normalize(cross(back, VELOCITY + vec3(1e-3, -0.1, 0.0)));
    // Larger than life, and never under a pixel, or none could be seen.
    float size = max(0.11, distance(m_Eye, middle) * PIXEL_ANGLE * 1.4);
    uv = inPosition.xy * 2.0;
    glint = 0.5 + 0.5 * sin(SWAY_TIME * 9.0 + SPIN);
    vec3 offset = across * inPosition.x + cross(across, back) * inPosition.y * 2.2;
    gl_Position = m_ViewProjection * vec4(middle + offset * size, 1.0);
}
