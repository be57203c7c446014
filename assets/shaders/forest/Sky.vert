#import "shaders/forest/Light.glsllib"

in vec3 inPosition;

out vec3 ray;

void main() {
    ray = inPosition;
    // Just short of the far plane, where rounding would clip it.
    gl_Position = (m_ViewProjection * vec4(inPosition, 0.0)).xyww * vec4(1.0, 1.0, 0.9999999, 1.0);
}
