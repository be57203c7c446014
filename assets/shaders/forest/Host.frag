#import "shaders/forest/Light.glsllib"
#import "shaders/forest/Shadow.glsllib"
#import "shaders/forest/Land.glsllib"

// Casts the shadow of a host's model, or goes over the model as its own material has drawn it:
// once to multiply it by what shadows and haze leave of its light, and once to add the haze.
uniform sampler2D m_HostColorMap;
uniform float m_AlphaDiscardThreshold;
uniform vec3 m_HostSun;
uniform vec3 m_HostAmbient;

in vec2 uv;
in vec3 point;
in vec3 normal;

out vec4 color;

void main() {
#ifdef CUT_OUT
    if (texture(m_HostColorMap, uv).a < m_AlphaDiscardThreshold) discard;
#endif
#ifndef DEPTH_ONLY
    vec4 air = haze(point);
    #ifdef ADDS_HAZE
    color = vec4(forTarget(display(air.rgb)) * air.a, 0.0);
    #else
    vec3 n = normalize(normal);
    float sun = sunOverHills(point, levelsAt(point.xz))
        * sunThroughTrees(point + n * (0.05 + 0.002 * distance(point, m_Eye)));
    vec3 direct = m_HostSun * max(dot(n, m_Sun), 0.0);
    vec3 left = (m_HostAmbient + direct * sun) / (m_HostAmbient + direct);
    color = vec4((LINEAR_TARGET ? left : pow(left, vec3(1.0 / 2.2))) * (1.0 - air.a), 1.0);
    #endif
#endif
}
