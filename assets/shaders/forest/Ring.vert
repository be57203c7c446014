#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Instance.glsllib"
#import "shaders/forest/Land.glsllib"

in vec3 inPosition;         // on the unit circle; y is -1 on the line's inner edge and 1 on its outer
#define IS_THROW inTexCoord3.x   // 0 for a collider

out vec3 shade;

void main() {
    float halfLine = 0.8 * PIXEL_ANGLE * distance(FOOT, m_Eye) * inPosition.y;
    vec2 place = FOOT.xz + inPosition.xz * (SIZE + halfLine);
    float height = FOOT.y + groundAt(place) - groundAt(FOOT.xz) + 0.7 * halfLine * sign(dot(inPosition.xz, place - m_Eye.xz));
    shade = mix(vec3(0.92, 0.95, 1.0), vec3(1.0, 0.7, 0.2), IS_THROW);
    gl_Position = m_ViewProjection * vec4(place.x, height, place.y, 1.0);
}
