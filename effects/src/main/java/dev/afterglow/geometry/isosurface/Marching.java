package dev.afterglow.geometry.isosurface;

/** How an {@link Isosurface} cuts each cell of its grid into triangles. */
public enum Marching {
    /**
     * Treats the cell as a whole, after W. E. Lorensen and H. E. Cline, "Marching Cubes: A High Resolution 3D Surface
     * Construction Algorithm", SIGGRAPH 1987. On an ambiguous face the inside corners stay apart, so no hole opens.
     */
    CUBES,

    /**
     * Splits the cell into six tetrahedra round its diagonal. No face is then ambiguous, but there are about three times
     * as many triangles. Tetrahedral cells are due to A. Doi and A. Koide, "An Efficient Method of Triangulating
     * Equi-Valued Surfaces by Using Tetrahedral Cells", IEICE Transactions E74-D(1), 1991.
     */
    TETRAHEDRA;

    CaseTable table() {
        return this == CUBES ? Tables.CUBE : Tables.TETRAHEDRA;
    }

    /** In a class of their own, the tables are not worked out for a program that only lists the methods. */
    private static final class Tables {
        static final CaseTable CUBE = CaseTable.ofCube();
        static final CaseTable TETRAHEDRA = CaseTable.ofTetrahedra();
    }
}
