uniform sampler2D m_ColorMap;

in vec2 uv;
#ifdef CUT_OUT
in vec2 gaps;
#endif

void main() {
#ifdef CUT_OUT
    vec4 spray = texture(m_ColorMap, uv);
    if (spray.a < 0.5) discard;
    // A crown is mostly gaps that no mipmap keeps. These give it back its flecks of sun.
    float gap = sin(gaps.x + 1.7 * sin(gaps.y * 0.7)) + sin(gaps.y + 1.7 * sin(gaps.x * 0.6));
    gap += 1.2 * sin(gaps.x * 0.17 + 2.0 * sin(gaps.y * 0.13)) + 0.3 * sin(gaps.x * 2.3 + 2.0 * sin(gaps.y * 1.9 + gaps.x));
    if (gap > 0.55 && spray.g > spray.r) discard;
#endif
}
