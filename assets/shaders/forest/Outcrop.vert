#import "shaders/forest/Light.glsllib"

in vec3 inPosition;
in vec3 inNormal;
in vec4 inColor;

out vec2 uv;
out vec3 point;
centroid out vec3 meshNormal;
centroid out vec3 traits;   // openness, depth in the tunnel, height above the ground

void main() {
    uv = vec2(0.0);
    point = inPosition - m_Anchor;
    meshNormal = inNormal;
    traits = inColor.rgb;
    gl_Position = m_ViewProjection * vec4(point, 1.0);
}
