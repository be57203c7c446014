#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Instance.glsllib"

in vec3 inPosition;
#define SHELL inTexCoord2.xy   // the inner and outer half width of a shell of air round the eye

out vec3 ray;
flat out vec2 shell;

void main() {
    ray = inPosition;
    shell = SHELL;
    gl_Position = m_ViewProjection * vec4(m_Eye + inPosition * mix(shell.x, shell.y, 0.5), 1.0);
}
