#import "shaders/Frame.glsllib"

in vec3 shade;
out vec4 color;

void main() {
    color = vec4(forTarget(shade), 1.0);
}
