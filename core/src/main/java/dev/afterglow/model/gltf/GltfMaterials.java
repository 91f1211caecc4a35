package dev.afterglow.model.gltf;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix3;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import de.javagl.jgltf.impl.v2.Image;
import dev.afterglow.io.Picture;
import dev.afterglow.model.Material;
import dev.afterglow.model.ModelBuilder;
import dev.afterglow.model.Shading;
import dev.afterglow.model.TextureMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The nearest Blinn-Phong surfaces to glTF's physically based materials. They are read as JSON trees, because
 * extensions have no classes.
 */
final class GltfMaterials {
    private static final ObjectMapper TREES =
            new ObjectMapper().setSerializationInclusion(JsonInclude.Include.NON_NULL);
    private static final float DIELECTRIC_REFLECTANCE = 0.04f;
    /** True metal has no diffuse colour, but on a stage with nothing to mirror it would be black. */
    private static final float METAL_DIFFUSE = 0.5f;

    private static final float METAL_REFLECTANCE = 0.3f;
    /** What a metalness and roughness map is taken to hold: it is not read. */
    private static final float MAPPED_METALNESS = 0.2f;

    private static final float MAPPED_ROUGHNESS = 0.55f;

    private final GltfFile file;
    private final ModelBuilder model;
    private final Map<Integer, JsonNode> trees = new HashMap<>();

    GltfMaterials(GltfFile file, ModelBuilder model) {
        this.file = file;
        this.model = model;
    }

    /** Names may repeat or be missing, so a material's slot is named by its number. */
    static String key(@Nullable Integer material) {
        return material == null ? "" : material.toString();
    }

    /** A mesh has one set of texture coordinates here: that of the main map. */
    int uvSet(@Nullable Integer material) {
        JsonNode map = mainMap(tree(material));
        return transform(map).path("texCoord").asInt(map.path("texCoord").asInt(0));
    }

    /** A {@link TextureMap} cannot turn, so a transform that turns the main map goes into the coordinates. */
    Matrix3 uvMatrix(@Nullable Integer material) {
        JsonNode transform = transform(mainMap(tree(material)));
        if (!turns(tree(material))) {
            return new Matrix3();
        }
        return new Matrix3()
                .translate(number(transform.at("/offset/0"), 0), number(transform.at("/offset/1"), 0))
                .rotateRad(-number(transform.path("rotation"), 0))
                .scale(number(transform.at("/scale/0"), 1), number(transform.at("/scale/1"), 1));
    }

    Material resolve(String key) {
        if (key.isEmpty()) {
            return Material.DEFAULT;
        }
        JsonNode material = tree(Integer.valueOf(key));
        JsonNode glossy = glossy(material);
        JsonNode pbr = material.path("pbrMetallicRoughness");
        JsonNode factor = glossy.isMissingNode() ? pbr.path("baseColorFactor") : glossy.path("diffuseFactor");
        Color base = new Color(number(factor.path(0), 1), number(factor.path(1), 1), number(factor.path(2), 1), 1);
        boolean mapped = pbr.has("metallicRoughnessTexture") || !glossy.isMissingNode();
        float metalness = Shading.within(number(pbr.path("metallicFactor"), 1), 0, 1) * (mapped ? MAPPED_METALNESS : 1);
        float roughness =
                Shading.within(number(pbr.path("roughnessFactor"), 1) * (mapped ? MAPPED_ROUGHNESS : 1), 0.25f, 0.75f);
        Color specular = new Color(DIELECTRIC_REFLECTANCE, DIELECTRIC_REFLECTANCE, DIELECTRIC_REFLECTANCE, 1);
        return new Material(
                material.path("name").asText(key),
                base.cpy().lerp(base.cpy().mul(METAL_DIFFUSE), metalness),
                specular.lerp(base.cpy().mul(METAL_REFLECTANCE), metalness),
                // The exponent whose highlight is as wide as that of a microfacet surface of this roughness.
                Shading.shininess(2 / (float) Math.pow(roughness, 4) - 2),
                map(colorMap(material), turns(material)),
                map(material.path("normalTexture"), turns(material)),
                Shading.within(number(material.at("/normalTexture/scale"), 1), 0, Shading.MOST_GAIN));
    }

    private @Nullable TextureMap map(JsonNode reference, boolean transformed) {
        Picture picture =
                reference.has("index") ? picture(reference.path("index").asInt()) : null;
        if (picture == null) {
            return null;
        }
        JsonNode transform = transformed ? MissingNode.getInstance() : transform(reference);
        return new TextureMap(
                picture,
                number(transform.at("/scale/0"), 1),
                number(transform.at("/scale/1"), 1),
                number(transform.at("/offset/0"), 0),
                number(transform.at("/offset/1"), 0));
    }

    private @Nullable Picture picture(int textureIndex) {
        JsonNode texture = TREES.valueToTree(file.item(file.json.getTextures(), textureIndex, "textures"));
        int source = texture.path("source")
                .asInt(texture.at("/extensions/EXT_texture_webp/source").asInt(-1));
        if (source < 0) {
            return null;
        }
        Image image = file.item(file.json.getImages(), source, "images");
        String uri = image.getUri();
        String name = uri == null || GltfFile.isInline(uri) ? model.name + " images[" + source + "]" : uri;
        return model.picture(name, unused -> uri == null ? file.view(image.getBufferView()) : file.resolve(uri));
    }

    private JsonNode tree(@Nullable Integer material) {
        return material == null
                ? MissingNode.getInstance()
                : trees.computeIfAbsent(
                        material, index -> TREES.valueToTree(file.item(file.json.getMaterials(), index, "materials")));
    }

    private static JsonNode glossy(JsonNode material) {
        return material.at("/extensions/KHR_materials_pbrSpecularGlossiness");
    }

    private static JsonNode colorMap(JsonNode material) {
        return glossy(material).isMissingNode()
                ? material.at("/pbrMetallicRoughness/baseColorTexture")
                : glossy(material).path("diffuseTexture");
    }

    private static JsonNode mainMap(JsonNode material) {
        return colorMap(material).isMissingNode() ? material.path("normalTexture") : colorMap(material);
    }

    private static JsonNode transform(JsonNode map) {
        return map.at("/extensions/KHR_texture_transform");
    }

    private static boolean turns(JsonNode material) {
        return number(transform(mainMap(material)).path("rotation"), 0) != 0;
    }

    private static float number(JsonNode value, float fallback) {
        return Shading.finiteOr((float) value.asDouble(fallback), fallback);
    }
}
