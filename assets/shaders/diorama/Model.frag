uniform sampler2D m_Paint;
uniform sampler2D m_Tint;

in vec2 uv;
in vec4 colour;
in float tinted;

out vec4 fragment;

void main() {
    vec3 lit = mix(texture(m_Paint, uv).rgb, colour.rgb, colour.a);
    vec4 tint = texture(m_Tint, uv);
    // A tint keeps the light and shade under it, so that shapes still read.
    float light = min(1.05, 0.42 + dot(lit, vec3(0.3, 0.59, 0.11)));
    fragment = vec4(mix(lit, tint.rgb * light, tint.a * tinted), 1.0);
}
