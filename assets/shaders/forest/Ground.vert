#import "shaders/forest/Light.glsllib"

in vec3 inPosition;
in vec3 inNormal;

out vec3 point;
out vec3 meshNormal;
centroid out vec4 air;

void main() {
    point = inPosition - m_Anchor;
    meshNormal = inNormal;
    air = haze(point);
    gl_Position = m_ViewProjection * vec4(point, 1.0);
}
