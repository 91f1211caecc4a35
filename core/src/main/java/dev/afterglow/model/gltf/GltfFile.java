package dev.afterglow.model.gltf;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.AccessorModel;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.GltfModels;
import de.javagl.jgltf.model.io.GltfAsset;
import de.javagl.jgltf.model.io.GltfAssetReader;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import dev.afterglow.io.TextFile;
import dev.afterglow.io.UserError;
import dev.afterglow.model.ModelBuilder;
import dev.afterglow.model.ModelReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A glTF 2 file with its buffers. JglTF parses it, but is never let to fetch anything: the folder supplies the data. */
final class GltfFile {
    private static final Set<String> EXTENSIONS = Set.of(
            "KHR_mesh_quantization",
            "KHR_texture_transform",
            "KHR_materials_unlit",
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_lights_punctual",
            "EXT_texture_webp");
    /** "glTF", little-endian. */
    private static final int BINARY_MAGIC = 0x46546C67;

    private static final int BINARY_HEADER_BYTES = 12;
    /** JglTF logs to standard error what our messages say better. Held here, or the setting would be collected. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("de.javagl");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    final GlTF json;
    private final ModelBuilder model;
    private final @Nullable ByteBuffer binary;
    private @Nullable GltfModel data;

    GltfFile(byte[] bytes, ModelBuilder model) throws IOException {
        this.model = model;
        GltfAsset asset = new GltfAssetReader().readWithoutReferences(new ByteArrayInputStream(checked(bytes)));
        if (!(asset instanceof GltfAssetV2 current)) {
            throw model.error("gltf-version");
        }
        json = current.getGltf();
        binary = current.getBinaryData();
        List<String> lacking = list(json.getExtensionsRequired()).stream()
                .filter(name -> !EXTENSIONS.contains(name))
                .toList();
        if (!lacking.isEmpty()) {
            throw model.error("gltf-extension", String.join(", ", lacking));
        }
    }

    /** glTF leaves empty lists out. */
    static <T> List<T> list(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    /** @param kind the list's name in the file */
    <T> T item(@Nullable List<T> list, @Nullable Integer index, String kind) {
        if (index == null || index < 0 || index >= list(list).size()) {
            throw model.error("gltf-reference", kind + "[" + index + "]");
        }
        return list(list).get(index);
    }

    /** Known without reading any buffer. */
    int count(@Nullable Integer accessor) {
        return item(json.getAccessors(), accessor, "accessors").getCount();
    }

    GltfValues values(@Nullable Integer index) {
        AccessorModel accessor = item(data().getAccessorModels(), index, "accessors");
        return new GltfValues(
                accessor.getAccessorData(),
                Boolean.TRUE.equals(
                        item(json.getAccessors(), index, "accessors").isNormalized()));
    }

    byte[] view(int index) {
        ByteBuffer view =
                item(data().getBufferViewModels(), index, "bufferViews").getBufferViewData();
        byte[] bytes = new byte[view.remaining()];
        view.get(bytes);
        return bytes;
    }

    /** The data in the URI itself, or the file of that name in the model's folder. */
    byte @Nullable [] resolve(String uri) {
        if (isInline(uri)) {
            return Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1));
        }
        // Not every exporter escapes its names, so a percent sign may be meant as it stands.
        String escaped = uri.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        byte[] bytes = model.folder.find(URLDecoder.decode(escaped, StandardCharsets.UTF_8));
        return bytes != null ? bytes : model.folder.find(uri);
    }

    static boolean isInline(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, "data:".length());
    }

    /** A binary file as it is, if it is whole; text as plain UTF-8. */
    private byte[] checked(byte[] bytes) {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length >= BINARY_HEADER_BYTES && header.getInt(0) == BINARY_MAGIC) {
            long length = Integer.toUnsignedLong(header.getInt(8));
            if (length > bytes.length) {
                throw model.error("truncated", String.valueOf(bytes.length), String.valueOf(length));
            }
            return Arrays.copyOf(bytes, (int) length);
        }
        String text = TextFile.decode(bytes).text().strip();
        if (!text.startsWith("{")) {
            throw model.error("not-gltf");
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Only the buffers and accessors go to the library, so that a flaw in an animation or a skin does no harm. */
    private GltfModel data() {
        if (data == null) {
            checkDeclaredSizes();
            GlTF storage = new GlTF();
            storage.setAsset(json.getAsset());
            storage.setBuffers(json.getBuffers());
            storage.setBufferViews(json.getBufferViews());
            storage.setAccessors(json.getAccessors());
            GltfAssetV2 asset = new GltfAssetV2(storage, binary);
            Map<String, ByteBuffer> loaded = new HashMap<>();
            for (Buffer buffer : list(json.getBuffers())) {
                if (buffer.getUri() != null) {
                    String key = "buffer" + loaded.size();
                    loaded.put(key, load(buffer));
                    buffer.setUri(key);
                }
            }
            asset.getBufferReferences()
                    .forEach(reference -> reference.getTarget().accept(loaded.get(reference.getUri())));
            data = GltfModels.create(asset);
        }
        return data;
    }

    /** The library allocates for accessors that are sparse or have no buffer, whatever count they claim. */
    private void checkDeclaredSizes() {
        long bytes = list(json.getBuffers()).stream()
                .mapToLong(Buffer::getByteLength)
                .sum();
        for (Accessor accessor : list(json.getAccessors())) {
            if (accessor.getBufferView() == null || accessor.getSparse() != null) {
                bytes += (long) accessor.getCount()
                        * Float.BYTES
                        * ElementType.valueOf(accessor.getType()).getNumComponents();
            }
        }
        if (bytes > ModelReader.MOST_BYTES) {
            throw model.error("too-large", ModelReader.MOST_BYTES >> 20);
        }
    }

    private ByteBuffer load(Buffer buffer) {
        String name = isInline(buffer.getUri()) ? model.name : buffer.getUri();
        byte[] bytes = resolve(buffer.getUri());
        if (bytes == null) {
            throw model.error("gltf-buffer", name);
        }
        if (bytes.length < buffer.getByteLength()) {
            throw UserError.of(
                    "model.truncated", name, String.valueOf(bytes.length), String.valueOf(buffer.getByteLength()));
        }
        return ByteBuffer.wrap(Arrays.copyOf(bytes, buffer.getByteLength())).order(ByteOrder.LITTLE_ENDIAN);
    }
}
