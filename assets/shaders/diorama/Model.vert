uniform mat4 g_ViewProjectionMatrix;

in vec3 inPosition;
in vec3 inNormal;
in vec2 inTexCoord;
in vec4 inColor;       // alpha: 0 takes the paint, 1 this colour
#ifdef COPIES
in vec4 inTexCoord2;   // foot; height
in vec4 inTexCoord3;   // place in the paint; radius; a random share
#endif

out vec2 uv;
out vec4 colour;
out float tinted;

const vec3 SUN = vec3(-0.77, 0.6, 0.2);

void main() {
    vec3 position = inPosition;
    vec3 normal = inNormal;
    colour = inColor;
    uv = inTexCoord;
    tinted = 1.0 - inColor.a;
#ifdef COPIES
    float luck = inTexCoord3.w;
    mat2 spin = mat2(cos(40.0 * luck), sin(40.0 * luck), -sin(40.0 * luck), cos(40.0 * luck));
    position.xz = spin * position.xz * inTexCoord3.z;
    position.y *= inTexCoord2.w;
    position += inTexCoord2.xyz;
    normal.xz = spin * normal.xz;
    colour.rgb *= mix(vec3(0.82, 0.9, 0.92), vec3(1.16, 1.1, 0.96), luck);
    uv = inTexCoord3.xy;
    tinted = 0.7;
#endif
#ifndef UNLIT
    colour.rgb *= vec3(0.5, 0.57, 0.66) + vec3(0.88, 0.76, 0.5) * max(0.0, dot(normal, SUN));
#endif
    gl_Position = g_ViewProjectionMatrix * vec4(position, 1.0);
}
