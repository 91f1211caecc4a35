package dev.afterglow.model.gltf;

import static dev.afterglow.model.Samples.assertNear;
import static dev.afterglow.model.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.model.Appearance;
import dev.afterglow.model.Material;
import dev.afterglow.model.Model;
import dev.afterglow.model.Samples;
import dev.afterglow.model.TextureMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;

public class GltfReaderTest {
    /** The unit square's corners in strip order, the bytes 0, 1, 2 as indices, and a one-byte picture. */
    private static final byte[] BUFFER = buffer();

    private static final String INLINE =
            "'uri':'data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(BUFFER) + "',";
    private static final String PLAIN = "'nodes':[{'mesh':0}],";

    public static final String TEXTURED = file(INLINE, PLAIN + """
            'materials':[{'pbrMetallicRoughness':{'baseColorFactor':[0.5,0.25,1,1],'metallicFactor':0,
              'baseColorTexture':{'index':0,'extensions':{'KHR_texture_transform':{'scale':[2,3]}}}},
              'normalTexture':{'index':1,'scale':0.5}}],
            'textures':[{'source':0},{'source':1}],
            'images':[{'bufferView':2,'mimeType':'image/png'},{'uri':'my%20dents.png'}],
            """, "'indices':1,'material':0");

    private static byte[] buffer() {
        ByteBuffer bytes = ByteBuffer.allocate(52).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0});
        return bytes.put(48, new byte[] {0, 1, 2, 77}).array();
    }

    private static String file(String uri, String scene, String primitive) {
        return """
                {'asset':{'version':'2.0'},%s
                'meshes':[{'primitives':[{'attributes':{'POSITION':0},%s}]}],
                'accessors':[{'bufferView':0,'componentType':5126,'count':4,'type':'VEC3'},
                  {'bufferView':1,'componentType':5121,'count':3,'type':'SCALAR'}],
                'bufferViews':[{'buffer':0,'byteLength':48},{'buffer':0,'byteOffset':48,'byteLength':3},
                  {'buffer':0,'byteOffset':51,'byteLength':1}],
                'buffers':[{%s'byteLength':52}]}
                """.formatted(scene, primitive, uri).replace('\'', '"');
    }

    private static Model read(String scene, String primitive) {
        return Samples.read("a.gltf", file(INLINE, scene, primitive));
    }

    private static byte[] binary() {
        String text = file("", PLAIN, "'indices':1");
        byte[] json = Samples.utf8(text + " ".repeat(3 - (text.length() + 3) % 4));
        int length = 28 + json.length + BUFFER.length;
        ByteBuffer glb = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        glb.put(Samples.utf8("glTF")).putInt(2).putInt(length);
        glb.putInt(json.length).put(Samples.utf8("JSON")).put(json);
        return glb.putInt(BUFFER.length).put(Samples.utf8("BIN\0")).put(BUFFER).array();
    }

    @Test
    void readsInlineSeparateAndBinaryBuffersAlike() {
        float[] expected = read(PLAIN, "'indices':1").mesh().vertices();
        byte[] separate = file("'uri':'a%20b+c.bin',", PLAIN, "'indices':1").getBytes(StandardCharsets.UTF_16);
        assertThat(expected).hasSize(3 * MeshData.STRIDE);
        assertThat(Samples.read("a.gltf", separate, Map.of("a b+c.bin", BUFFER))
                        .mesh()
                        .vertices())
                .isEqualTo(expected);
        assertThat(Samples.read("a.glb", binary()).mesh().vertices()).isEqualTo(expected);
    }

    @Test
    void placesEachInstanceOfTheDefaultScene() {
        Model model = read("""
                'scene':1,'scenes':[{'nodes':[3]},{'nodes':[0]}],
                'nodes':[{'translation':[0,0,5],'rotation':[0,0,0.70710678,0.70710678],'children':[1,2]},
                  {'mesh':0,'scale':[2,1,1]},{'mesh':0,'matrix':[-1,0,0,0,0,1,0,0,0,0,1,0,0,0,1,1]},{'mesh':0}],
                """, "'indices':1");
        assertNear(Samples.position(model, 1), 0, 2, 5);
        assertNear(Samples.position(model, 3), 0, 0, 6);
        assertThat(Samples.areas(model))
                .as("the mirrored one faces the same way")
                .hasSize(2)
                .allMatch(area -> area.z > 0);
    }

    @Test
    void readsStripsAndFans() {
        assertThat(Samples.areas(read(PLAIN, "'mode':5")))
                .extracting(area -> area.z)
                .containsExactly(0.5f, 0.5f);
        assertNear(Samples.position(read(PLAIN, "'mode':6"), 3), 0, 0, 0);
        assertRefused(() -> read(PLAIN, "'mode':1"), "no faces");
    }

    @Test
    void readsNormalisedIntegers() {
        String colored = file(INLINE, PLAIN, "'indices':1")
                .replace("\"POSITION\":0", "\"POSITION\":0,\"COLOR_0\":2")
                .replace(
                        "\"SCALAR\"}",
                        "\"SCALAR\"},{\"bufferView\":0,\"componentType\":5121,\"normalized\":true,\"count\":4,\"type\":\"VEC4\",\"byteOffset\":12}");
        // The third byte of the float 1 is 128.
        assertThat(Samples.attribute(Samples.read("a.gltf", colored), 0, MeshData.COLOR + 2))
                .isEqualTo(128 / 255f);
    }

    @Test
    void readsMaterials() {
        Material material = Samples.material(
                Samples.read("a.gltf", Samples.utf8(TEXTURED), Map.of("my dents.png", new byte[] {5})), 0);
        assertThat(material.diffuse().g).isEqualTo(0.25f);
        assertThat(material.texture().picture().channel(0, 0, 0)).isEqualTo(77);
        assertThat(material.texture().scaleV()).isEqualTo(3);
        assertThat(material.bumps().picture().channel(0, 0, 0)).isEqualTo(5);
        assertThat(material.bumpStrength()).isEqualTo(0.5f);
        assertThat(Samples.read("a.gltf", TEXTURED).missingTextures()).containsExactly("my%20dents.png");
    }

    @Test
    void namesWhatIsWrong() {
        String whole = file(INLINE, PLAIN, "'indices':1");
        byte[] separate = Samples.utf8(file("'uri':'a.bin',", PLAIN, "'indices':1"));
        assertRefused(() -> read(PLAIN + "'extensionsRequired':['ACME_voxels'],", "'indices':1"), "ACME_voxels");
        assertRefused(() -> Samples.read("a.glb", Arrays.copyOf(binary(), 100)), "cut short", "100");
        assertRefused(() -> Samples.read("a.gltf", whole.substring(0, 150)), "cut short", "line 3");
        assertRefused(() -> Samples.read("a.gltf", "<html>"), "not a glTF file");
        assertRefused(() -> Samples.read("a.gltf", "{\"asset\":{\"version\":\"1.0\"}}"), "glTF 2");
        assertRefused(() -> Samples.read("a.gltf", separate), "a.bin", "not found");
        assertRefused(() -> Samples.read("a.gltf", separate, Map.of("a.bin", new byte[7])), "a.bin", "cut short");
        assertRefused(() -> Samples.read("a.gltf", file("", PLAIN, "'indices':1")), "neither a uri");
        assertRefused(() -> read(PLAIN, "'indices':9"), "accessors[9]");
        assertRefused(() -> Samples.read("a.gltf", whole.replace("\"count\":4", "\"count\":2")), "POSITION[2]");
        assertRefused(
                () -> read("'scenes':[{'nodes':[0]}],'nodes':[{'children':[0]}],", "'indices':1"), "contains itself");
        assertRefused(() -> read(PLAIN + "'extras':" + "[".repeat(100_000), "'indices':1"), "a.gltf");
    }

    @Test
    void refusesWhatIsTooLargeBeforeReadingABuffer() {
        String absent = file("'uri':'gone.bin',", PLAIN, "'indices':1");
        assertRefused(() -> Samples.read("a.gltf", absent.replace("\"count\":3", "\"count\":6000003")), "2 million");
        String hollow = absent.replace("\"bufferView\":0,", "").replace("\"count\":4", "\"count\":100000000");
        assertRefused(() -> Samples.read("a.gltf", hollow), "256 MB");
    }

    @Test
    void readsWhatAMaterialAsksForAndNamesTheRest() {
        Model model = read(PLAIN + """
                'extensionsUsed':['KHR_materials_sheen','KHR_materials_unlit','FB_ngon_encoding'],'animations':[{}],
                'materials':[{'alphaMode':'MASK','alphaCutoff':0.25,'emissiveFactor':[1,0.5,0],
                  'occlusionTexture':{'index':0},'extensions':{'KHR_materials_emissive_strength':{'emissiveStrength':4}},
                  'pbrMetallicRoughness':{'baseColorTexture':{'index':0},'metallicRoughnessTexture':{'index':0}}}],
                'textures':[{'source':0,'sampler':0}],'samplers':[{'magFilter':9728,'wrapS':33071,'wrapT':33648}],
                'images':[{'bufferView':2}],
                """, "'indices':1,'material':0");
        Appearance look = Samples.material(model, 0).appearance();

        assertThat(look.alpha()).isEqualTo(Appearance.Alpha.MASK);
        assertThat(look.cutoff()).isEqualTo(0.25f);
        assertThat(look.emissive().g).isEqualTo(2);
        assertThat(look.singleSided()).isTrue();
        assertThat(look.metalRoughnessMap()).isNotNull();
        assertThat(look.opacityMap().sampler())
                .isEqualTo(new TextureMap.Sampler(true, TextureMap.Wrap.CLAMP, TextureMap.Wrap.MIRROR));
        assertThat(model.ignored())
                .map(Object::toString)
                .containsExactlyInAnyOrder("KHR_materials_sheen", "animation", "occlusionTexture");
    }

    @Test
    void transmissionIsTransparency() {
        String glass = "'materials':[{'extensions':{'KHR_materials_transmission':{'transmissionFactor':1}}}],";
        Appearance look = Samples.material(read(PLAIN + glass, "'indices':1,'material':0"), 0)
                .appearance();

        assertThat(look.alpha()).isEqualTo(Appearance.Alpha.BLEND);
        assertThat(look.castsShadow()).isFalse();
    }

    @Test
    void morphsHaveTheirDefaultWeights() {
        // The target is the shape itself, so a weight of a half enlarges it by a half.
        Model model = read("'nodes':[{'mesh':0,'weights':[0.5]}],", "'indices':1,'targets':[{'POSITION':0}]");

        assertNear(Samples.position(model, 1), 1.5f, 0, 0);
    }

    /** As Blender exports a rig: under an armature that lies on its back at a hundredth of the size. */
    @Test
    void aSkinStandsInItsRestPoseWhateverHoldsItsMesh() {
        ByteBuffer rig = ByteBuffer.allocate(144).order(ByteOrder.LITTLE_ENDIAN);
        rig.asFloatBuffer()
                .put(new Matrix4()
                        .rotate(Vector3.X, 90)
                        .scale(0.01f, 0.01f, 0.01f)
                        .inv()
                        .val)
                .put(new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
        String text = file(INLINE, """
                'nodes':[{'rotation':[0.70710678,0,0,0.70710678],'scale':[0.01,0.01,0.01],'children':[1,2]},
                  {'mesh':0,'skin':0,'translation':[900,0,0]},{'translation':[200,0,0]}],
                'skins':[{'joints':[2],'inverseBindMatrices':2}],
                """, "'indices':1")
                .replace('"', '\'')
                .replace("'POSITION':0", "'POSITION':0,'WEIGHTS_0':3,'JOINTS_0':4")
                .replace("'SCALAR'}", """
                        'SCALAR'},{'bufferView':3,'componentType':5126,'count':1,'type':'MAT4'},
                        {'bufferView':3,'byteOffset':64,'componentType':5126,'count':4,'type':'VEC4'},
                        {'bufferView':3,'byteOffset':128,'componentType':5121,'count':4,'type':'VEC4'}""")
                .replace("'byteLength':1}", "'byteLength':1},{'buffer':1,'byteLength':144}")
                .replace("'byteLength':52}", "'byteLength':52},{'uri':'rig.bin','byteLength':144}");
        Model model = Samples.read("a.gltf", Samples.utf8(text.replace('\'', '"')), Map.of("rig.bin", rig.array()));

        assertNear(Samples.position(model, 1), 3, 0, 0);
        assertNear(Samples.position(model, 2), 2, 1, 0);
    }
}
