package dev.afterglow.model.gltf;

import com.badlogic.gdx.math.Matrix3;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntIntMap;
import com.fasterxml.jackson.core.JsonProcessingException;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.model.GltfConstants;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.io.Progress;
import dev.afterglow.io.UserError;
import dev.afterglow.model.Model;
import dev.afterglow.model.ModelBuilder;
import dev.afterglow.model.RawMesh;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the default scene of a glTF 2 file, at rest: without animation, skinning or morphing. */
@Internal
public final class GltfReader {
    /** A primitive where a node puts it. */
    private record Placed(MeshPrimitive primitive, Matrix4 transform) {}

    private record Visit(int node, Matrix4 parent) {}

    private final ModelBuilder model;
    private final GltfFile file;
    private final GltfMaterials materials;
    private final List<Placed> placed = new ArrayList<>();
    private long triangles;

    private GltfReader(GltfFile file, ModelBuilder model) {
        this.model = model;
        this.file = file;
        materials = new GltfMaterials(file, model);
    }

    public static Model read(byte[] bytes, ModelBuilder model, Progress progress) {
        try {
            GltfReader reader = new GltfReader(new GltfFile(bytes, model), model);
            reader.placeScene();
            for (int i = 0; i < reader.placed.size(); i++) {
                model.add(reader.mesh(reader.placed.get(i)));
                progress.report(0.7f * (i + 1) / reader.placed.size());
            }
            return model.build(reader.materials::resolve, progress.part(0.7f, 1));
        } catch (UserError e) {
            throw e;
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null
                    ? "?"
                    : String.valueOf(e.getLocation().getLineNr());
            throw model.error("gltf-json", line).because(e);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The library does not validate: it fails wherever a wrong file leads it.
            boolean telling = e instanceof IOException || e instanceof IllegalArgumentException;
            Object cause = telling && e.getMessage() != null
                    ? e.getMessage().lines().findFirst().orElse("")
                    : Message.of("model.gltf-field");
            throw model.error("gltf-damaged", cause).because(e);
        }
    }

    /** Counts as it goes, so that too many triangles are refused before any buffer is read. */
    private void placeScene() {
        if (file.json.getNodes() == null) {
            IntStream.range(0, GltfFile.list(file.json.getMeshes()).size()).forEach(mesh -> place(mesh, new Matrix4()));
            return;
        }
        Deque<Visit> open = new ArrayDeque<>();
        roots().forEach(root -> open.add(new Visit(root, new Matrix4())));
        Set<Integer> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            Node node = file.item(file.json.getNodes(), visit.node, "nodes");
            if (!seen.add(visit.node)) {
                throw model.error("gltf-cycle", String.valueOf(visit.node));
            }
            Matrix4 transform = visit.parent.cpy().mul(localTransform(node));
            GltfFile.list(node.getChildren()).forEach(child -> open.add(new Visit(child, transform)));
            if (node.getMesh() != null) {
                place(node.getMesh(), transform);
            }
        }
    }

    private List<Integer> roots() {
        if (file.json.getScenes() != null) {
            return GltfFile.list(
                    file.item(file.json.getScenes(), Objects.requireNonNullElse(file.json.getScene(), 0), "scenes")
                            .getNodes());
        }
        List<Node> nodes = file.json.getNodes();
        Set<Integer> children = nodes.stream()
                .flatMap(node -> GltfFile.list(node.getChildren()).stream())
                .collect(Collectors.toSet());
        return IntStream.range(0, nodes.size())
                .boxed()
                .filter(node -> !children.contains(node))
                .toList();
    }

    private void place(int mesh, Matrix4 transform) {
        for (MeshPrimitive primitive :
                file.item(file.json.getMeshes(), mesh, "meshes").getPrimitives()) {
            int count = triangleCount(primitive);
            if (count > 0) {
                triangles += count;
                model.expect(triangles);
                placed.add(new Placed(primitive, transform));
            }
        }
    }

    private static Matrix4 localTransform(Node node) {
        if (node.getMatrix() != null) {
            return new Matrix4(node.getMatrix());
        }
        float[] turn = Objects.requireNonNullElse(node.getRotation(), node.defaultRotation());
        return new Matrix4(
                new Vector3(Objects.requireNonNullElse(node.getTranslation(), node.defaultTranslation())),
                new Quaternion(turn[0], turn[1], turn[2], turn[3]).nor(),
                new Vector3(Objects.requireNonNullElse(node.getScale(), node.defaultScale())));
    }

    /** Points and lines have none. */
    private int triangleCount(MeshPrimitive primitive) {
        Integer positions = primitive.getAttributes().get("POSITION");
        if (positions == null || mode(primitive) < GltfConstants.GL_TRIANGLES) {
            return 0;
        }
        int corners = file.count(Objects.requireNonNullElse(primitive.getIndices(), positions));
        return mode(primitive) == GltfConstants.GL_TRIANGLES ? corners / 3 : corners - 2;
    }

    private static int mode(MeshPrimitive primitive) {
        return Objects.requireNonNullElse(primitive.getMode(), GltfConstants.GL_TRIANGLES);
    }

    /** Where a triangle's corner is in the primitive's list. Every other triangle of a strip runs backward. */
    private static int listed(int mode, int triangle, int corner) {
        return switch (mode) {
            case GltfConstants.GL_TRIANGLE_STRIP -> triangle + (triangle % 2 == 1 && corner > 0 ? 3 - corner : corner);
            case GltfConstants.GL_TRIANGLE_FAN -> corner == 0 ? 0 : triangle + corner;
            default -> 3 * triangle + corner;
        };
    }

    private RawMesh mesh(Placed at) {
        MeshPrimitive primitive = at.primitive;
        Vertices vertices = new Vertices(at);
        GltfValues indices = primitive.getIndices() == null ? null : file.values(primitive.getIndices());
        int slot = model.slot(GltfMaterials.key(primitive.getMaterial()));
        int count = triangleCount(primitive);
        for (int triangle = 0; triangle < count; triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                int listed = listed(mode(primitive), triangle, corner);
                vertices.addCorner(indices == null ? listed : indices.integer(listed, 0));
            }
            // Without normals, glTF asks for flat faces.
            vertices.mesh.triangle(slot, 0);
        }
        if (at.transform.det3x3() < 0) {
            vertices.mesh.reverseWinding();
        }
        return vertices.mesh;
    }

    /** Copies only the vertices that a primitive uses: many primitives may share one long list. */
    private final class Vertices {
        private final RawMesh mesh = new RawMesh();
        private final IntIntMap copies = new IntIntMap();
        private final Vector3 value = new Vector3();
        private final Matrix4 transform;
        private final Matrix3 normalMatrix;
        private final Matrix3 uvMatrix;
        private final GltfValues positions;
        private final @Nullable GltfValues normals;
        private final @Nullable GltfValues uvs;
        private final @Nullable GltfValues colors;

        Vertices(Placed at) {
            Map<String, Integer> attributes = at.primitive.getAttributes();
            transform = at.transform;
            normalMatrix = new Matrix3().set(transform);
            boolean flattened = normalMatrix.det() == 0;
            if (!flattened) {
                normalMatrix.inv().transpose();
            }
            uvMatrix = materials.uvMatrix(at.primitive.getMaterial());
            positions = file.values(attributes.get("POSITION"));
            normals = flattened ? null : optional(attributes.get("NORMAL"));
            uvs = optional(attributes.get("TEXCOORD_" + materials.uvSet(at.primitive.getMaterial())));
            colors = optional(attributes.get("COLOR_0"));
        }

        void addCorner(int vertex) {
            if (vertex < 0 || vertex >= positions.count()) {
                throw model.error("gltf-reference", "POSITION[" + Integer.toUnsignedString(vertex) + "]");
            }
            int copy = copies.get(vertex, copies.size);
            if (copy == copies.size) {
                copies.put(vertex, copy);
                add(mesh.positions, positions.get(vertex, value).mul(transform));
                if (normals != null) {
                    add(mesh.normals, normals.get(vertex, value).mul(normalMatrix));
                }
                if (uvs != null) {
                    value.set(uvs.get(vertex, 0), uvs.get(vertex, 1), 1).mul(uvMatrix);
                    mesh.uvs.add(value.x, value.y);
                }
                if (colors != null) {
                    add(mesh.colors, colors.get(vertex, value));
                }
            }
            mesh.corner(copy, uvs == null ? RawMesh.NONE : copy, normals == null ? RawMesh.NONE : copy);
        }

        private @Nullable GltfValues optional(@Nullable Integer accessor) {
            return accessor == null ? null : file.values(accessor);
        }

        private static void add(FloatArray list, Vector3 vector) {
            list.add(vector.x, vector.y, vector.z);
        }
    }
}
