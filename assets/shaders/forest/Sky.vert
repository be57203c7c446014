#import "shaders/forest/Light.glsllib"

in vec3 inPosition;

out vec3 ray;

void main() {
    ray = inPosition;
    gl_Position = (m_ViewProjection * vec4(inPosition, 0.0)).xyww;
}
