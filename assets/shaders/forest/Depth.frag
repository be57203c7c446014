uniform sampler2D m_ColorMap;

in vec2 uv;

void main() {
#ifdef CUT_OUT
    if (texture(m_ColorMap, uv).a < 0.5) discard;
#endif
}
