#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Common/ShaderLib/Instancing.glsllib"
#import "Common/ShaderLib/Skinning.glsllib"
#import "Common/ShaderLib/MorphAnim.glsllib"

// A model of the host's, posed as its own material poses it.
uniform mat4 m_ViewProjection;
uniform vec3 m_Origin;   // of the world, in the host's scene

in vec3 inPosition;
in vec3 inNormal;
in vec2 inTexCoord;

out vec2 uv;
out vec3 point;
out vec3 normal;

void main() {
    vec4 position = vec4(inPosition, 1.0);
    vec3 modelNormal = inNormal + vec3(0.0, 1e-6, 0.0);
#ifdef NUM_MORPH_TARGETS
    Morph_Compute(position, modelNormal);
#endif
#ifdef NUM_BONES
    Skinning_Compute(position, modelNormal);
#endif
    uv = inTexCoord;
    point = TransformWorld(position).xyz - m_Origin;
    normal = TransformWorldNormal(modelNormal);
#ifdef DEPTH_ONLY
    gl_Position = m_ViewProjection * vec4(point, 1.0);
#else
    gl_Position = TransformWorldViewProjection(position);
#endif
}
