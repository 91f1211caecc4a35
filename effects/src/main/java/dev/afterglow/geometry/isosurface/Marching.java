package dev.afterglow.geometry.isosurface;

/** How a cell of the grid is cut into triangles. */
public enum Marching {
    /** The cell as a whole. */
    CUBES(CaseTable.ofCube()),

    /** Six tetrahedra round the cell's diagonal: no face is ambiguous, for about three times the triangles. */
    TETRAHEDRA(CaseTable.ofTetrahedra());

    final CaseTable table;

    Marching(CaseTable table) {
        this.table = table;
    }
}
