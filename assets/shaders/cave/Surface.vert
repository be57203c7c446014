uniform mat4 g_WorldMatrix;
uniform mat4 g_ViewProjectionMatrix;

in vec3 inPosition;
in vec3 inNormal;
in vec2 inTexCoord;
in vec4 inColor;

// With multisampling, values taken outside a thin triangle would sparkle. The position is taken at
// the middle of the pixel all the same: at centroids it shows every edge, far from the origin.
out vec3 position;
centroid out vec3 normal;
centroid out vec4 color;
centroid out vec2 uv;

void main() {
    position = (g_WorldMatrix * vec4(inPosition, 1.0)).xyz;
    normal = mat3(g_WorldMatrix) * inNormal;
    color = inColor;
    uv = inTexCoord;
    gl_Position = g_ViewProjectionMatrix * vec4(position, 1.0);
}
