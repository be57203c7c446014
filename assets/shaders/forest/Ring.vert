#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Land.glsllib"

in vec3 inPosition;         // on the unit circle; y is -1 on the line's inner edge and 1 on its outer
in mat2x4 inInstanceData;   // centre and radius; 0 for a collider and 1 for a throw

out vec3 shade;

void main() {
    vec4 ring = inInstanceData[0];
    float halfLine = 0.8 * m_Air.w * distance(ring.xyz, m_Eye) * inPosition.y;
    vec2 place = ring.xz + inPosition.xz * (ring.w + halfLine);
    float height = ring.y + groundAt(place) - groundAt(ring.xz) + 0.7 * halfLine * sign(dot(inPosition.xz, place - m_Eye.xz));
    shade = mix(vec3(0.92, 0.95, 1.0), vec3(1.0, 0.7, 0.2), inInstanceData[1].x);
    gl_Position = m_ViewProjection * vec4(place.x, height, place.y, 1.0);
}
