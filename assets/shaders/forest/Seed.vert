#import "shaders/forest/Light.glsllib"

in vec3 inPosition;
in mat2x4 inInstanceData;   // position and spin; velocity

out vec2 uv;
flat out float glint;

void main() {
    vec3 middle = inInstanceData[0].xyz;
    vec3 back = normalize(m_Eye - middle);
    vec3 across = normalize(cross(back, inInstanceData[1].xyz + vec3(1e-3, -0.1, 0.0)));
    // Larger than life, and never under a pixel, or none could be seen.
    float size = max(0.11, distance(m_Eye, middle) * m_Air.w * 1.4);
    uv = inPosition.xy * 2.0;
    glint = 0.5 + 0.5 * sin(m_Air.x * 9.0 + inInstanceData[0].w);
    vec3 offset = across * inPosition.x + cross(across, back) * inPosition.y * 2.2;
    gl_Position = m_ViewProjection * vec4(middle + offset * size, 1.0);
}
