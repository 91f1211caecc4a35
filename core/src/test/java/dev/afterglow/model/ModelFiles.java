package dev.afterglow.model;

import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a mesh's positions and triangles in each format. */
public final class ModelFiles {
    private ModelFiles() {}

    public static byte[] obj(MeshData mesh) {
        StringBuilder text = new StringBuilder();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            text.append("v ").append(point(mesh, vertex)).append('\n');
        }
        for (int at = 0; at < mesh.indices().length; at++) {
            text.append(at % 3 == 0 ? "\nf " : " ").append(mesh.indices()[at] + 1);
        }
        return Samples.utf8(text.toString());
    }

    /** @param format ascii, binary_little_endian or binary_big_endian; every vertex is (255, 128, 0) */
    public static byte[] ply(MeshData mesh, String format) {
        StringBuilder text = new StringBuilder("""
                ply
                format %s 1.0
                element vertex %s
                property float x
                property float y
                property float z
                property uchar red
                property uchar green
                property uchar blue
                element face %s
                property list uchar int vertex_indices
                end_header
                """.formatted(format, mesh.vertexCount(), mesh.triangleCount()));
        if (format.equals("ascii")) {
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                text.append(point(mesh, vertex)).append(" 255 128 0\n");
            }
            for (int at = 0; at < mesh.indices().length; at++) {
                text.append(at % 3 == 0 ? "3 " : "").append(mesh.indices()[at]).append(at % 3 == 2 ? '\n' : ' ');
            }
            return Samples.utf8(text.toString());
        }
        ByteBuffer file = ByteBuffer.allocate(text.length() + 15 * mesh.vertexCount() + 13 * mesh.triangleCount())
                .order(format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .put(Samples.utf8(text.toString()));
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            put(file, mesh, vertex).put(new byte[] {-1, -128, 0});
        }
        for (int at = 0; at < mesh.indices().length; at++) {
            (at % 3 == 0 ? file.put((byte) 3) : file).putInt(mesh.indices()[at]);
        }
        return file.array();
    }

    public static byte[] textStl(MeshData mesh) {
        StringBuilder text = new StringBuilder("solid a vertex\n");
        for (int at = 0; at < mesh.indices().length; at++) {
            text.append(at % 3 == 0 ? "facet normal 0 0 0\nouter loop\nvertex " : "vertex ")
                    .append(point(mesh, mesh.indices()[at]))
                    .append(at % 3 == 2 ? "\nendloop\nendfacet\n" : "\n");
        }
        return Samples.utf8(text + "endsolid");
    }

    /** It begins with "solid", as many do. */
    public static byte[] binaryStl(MeshData mesh) {
        ByteBuffer file = ByteBuffer.allocate(84 + 50 * mesh.triangleCount()).order(ByteOrder.LITTLE_ENDIAN);
        file.put(Samples.utf8("solid part")).putInt(80, mesh.triangleCount());
        for (int at = 0; at < mesh.indices().length; at++) {
            put(file.position(84 + 50 * (at / 3) + 12 * (1 + at % 3)), mesh, mesh.indices()[at]);
        }
        return file.array();
    }

    /** Each mesh with the material of its number, given as JSON in single quotes. Texture 0 is map.png. */
    public static byte[] gltf(List<MeshData> meshes, String sampler, String... materials) {
        StringJoiner buffers = new StringJoiner(",");
        StringJoiner views = new StringJoiner(",");
        StringJoiner accessors = new StringJoiner(",");
        StringJoiner primitives = new StringJoiner(",");
        for (int i = 0; i < meshes.size(); i++) {
            MeshData mesh = meshes.get(i);
            ByteBuffer data = ByteBuffer.allocate(4 * MeshData.STRIDE * mesh.indices().length)
                    .order(ByteOrder.LITTLE_ENDIAN);
            FloatBuffer floats = data.asFloatBuffer();
            Arrays.stream(mesh.indices())
                    .forEach(vertex -> floats.put(mesh.vertices(), vertex * MeshData.STRIDE, MeshData.STRIDE));
            buffers.add("{'byteLength':%s,'uri':'data:;base64,%s'}"
                    .formatted(data.limit(), Base64.getEncoder().encodeToString(data.array())));
            views.add("{'buffer':%s,'byteLength':%s,'byteStride':%s}".formatted(i, data.limit(), 4 * MeshData.STRIDE));
            String accessor = "{'bufferView':" + i + ",'componentType':5126,'count':" + mesh.indices().length;
            accessors
                    .add(accessor + ",'type':'VEC3'}")
                    .add(accessor + ",'type':'VEC2','byteOffset':" + 4 * MeshData.UV + "}");
            primitives.add(
                    "{'attributes':{'POSITION':%s,'TEXCOORD_0':%s},'material':%s}".formatted(2 * i, 2 * i + 1, i));
        }
        return Samples.utf8("""
                {'asset':{'version':'2.0'},'nodes':[{'mesh':0}],'meshes':[{'primitives':[%s]}],'materials':[%s],
                 'textures':[{'source':0,'sampler':0}],'samplers':[%s],'images':[{'uri':'map.png'}],
                 'accessors':[%s],'bufferViews':[%s],'buffers':[%s]}
                """.formatted(primitives, String.join(",", materials), sampler, accessors, views, buffers)
                .replace('\'', '"'));
    }

    public static MeshData insideOut(MeshData mesh) {
        int[] indices = mesh.indices();
        return new MeshData(
                mesh.vertices(),
                IntStream.range(0, indices.length)
                        .map(at -> indices[indices.length - 1 - at])
                        .toArray());
    }

    public static byte[] zip(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** {@code CompressionTest} says how these were made. */
    public static byte[] packedKnight(String method) {
        try (InputStream in = ModelFiles.class.getResourceAsStream("/models/knight-" + method + ".glb")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String point(MeshData mesh, int vertex) {
        Vector3 point = mesh.position(vertex, new Vector3());
        return point.x + " " + point.y + " " + point.z;
    }

    private static ByteBuffer put(ByteBuffer file, MeshData mesh, int vertex) {
        Vector3 point = mesh.position(vertex, new Vector3());
        return file.putFloat(point.x).putFloat(point.y).putFloat(point.z);
    }
}
