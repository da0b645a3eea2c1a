package org.equicone.cbf;

/** The four kinds of data, named by their keywords. */
enum DataItem {
    /** c, by variable. */
    OBJACOORD(1, "a variable and a value"),
    /** c₀, which has no count before it. */
    OBJBCOORD(0, "one value"),
    /** A, by row and variable. */
    ACOORD(2, "a row, a variable and a value"),
    /** b, by row. */
    BCOORD(1, "a row and a value");

    final int indices;
    final String layout;

    DataItem(int indices, String layout) {
        this.indices = indices;
        this.layout = layout;
    }

    /** The range of the first index. */
    int rows(CbfStructure structure) {
        return switch (this) {
            case OBJACOORD -> structure.variables().total();
            case OBJBCOORD -> 1;
            case ACOORD, BCOORD -> structure.constraints().total();
        };
    }

    /** The range of the second index. */
    int columns(CbfStructure structure) {
        return this == ACOORD ? structure.variables().total() : 1;
    }
}
