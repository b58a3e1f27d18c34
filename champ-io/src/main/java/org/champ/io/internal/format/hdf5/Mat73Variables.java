package org.champ.io.internal.format.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.champ.io.Input;
import org.champ.io.internal.format.array.Matlab;
import org.champ.io.internal.format.array.NumberArray;
import org.champ.io.internal.format.array.Place;
import org.champ.io.internal.format.array.Shape;
import org.champ.io.internal.format.array.SparseLayout;
import org.champ.io.internal.format.array.Variable;
import org.champ.io.internal.format.array.Workspace;

/** Lists the variables of a MAT file of version 7.3, in which attributes tell each one's MATLAB class. */
public record Mat73Variables(Hdf5File file) {
    private static final String CLASS = "MATLAB_class";
    private static final String SPARSE_ROWS = "MATLAB_sparse";

    /** Whether a file is HDF5 after MATLAB's header. */
    public static boolean areIn(Input input) {
        return input.head().startsWith("MATLAB 7.3 MAT-file");
    }

    /** Whether the datasets have MATLAB's classes, as they still do if the header was stripped. */
    static boolean haveClasses(Hdf5File file) {
        return file.root().getChildren().values().stream()
                .anyMatch(node -> !node.isLink() && node.getAttribute(CLASS) != null);
    }

    public static Workspace of(Hdf5File file) throws IOException {
        Place whole = new Place(file.input(), "");
        return new Workspace(file.input(), file.guarded(() -> new Mat73Variables(file).members(file.root(), whole, 0)));
    }

    private List<Variable> members(Group group, Place prefix, int depth) throws IOException {
        List<Variable> variables = new ArrayList<>();
        for (Node node : group) {
            // The groups #refs# and #subsystem# hold the contents of cells and objects.
            if (!node.isLink() && !node.getName().startsWith("#")) {
                variables.addAll(read(node, prefix.child(node.getName()), depth));
            }
        }
        return variables;
    }

    private List<Variable> read(Node node, Place place, int depth) throws IOException {
        file.visit(depth);
        String kind = Hdf5File.word(node, CLASS);
        if (node.getAttribute("MATLAB_object_decode") != null || kind.equals("function_handle")) {
            return List.of(Matlab.object(place, kind));
        }
        if (node instanceof Group group) {
            return node.getAttribute(SPARSE_ROWS) == null
                    ? members(group, place.child("."), depth + 1)
                    : List.of(sparse(group, place));
        }
        if (!(node instanceof Dataset dataset)
                || Hdf5File.word(node, "MATLAB_empty").equals("1")) {
            return List.of(NumberArray.empty(place));
        }
        if (dataset.getDataType() instanceof Reference) {
            return List.of(kind.equals("cell") ? cell(dataset, place, depth) : Matlab.structureArray(place));
        }
        Variable array =
                dataset.isCompound() ? Variable.Unreadable.complex(place) : Datasets.variable(dataset, place, true);
        return List.of(kind.equals("char") && array instanceof NumberArray codes ? text(codes) : array);
    }

    private Variable cell(Dataset references, Place place, int depth) throws IOException {
        if (references.getDimensionsAsLong().length > Shape.MAX_RANK) {
            return Variable.Unreadable.ofRank(place, references.getDimensionsAsLong().length);
        }
        Shape shape = Datasets.shape(references, place, true);
        int count = place.limit(shape.count(), 2 * Long.BYTES);
        Object addresses = references.getDataFlat();
        List<Variable> elements = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Place element = place.child("{" + (index + 1) + "}");
            Node node = file.root().getNodeByAddress(Array.getLong(addresses, index));
            elements.add(Matlab.element(element, read(node, element, depth + 1)));
        }
        return Variable.Cell.of(place, shape, elements);
    }

    private static Variable text(NumberArray codes) throws IOException {
        StringBuilder characters = new StringBuilder();
        Arrays.stream(codes.indices(Character.MAX_CODE_POINT + 1)).forEach(characters::appendCodePoint);
        return Matlab.text(codes.place(), codes.shape(), characters.toString());
    }

    private static Variable sparse(Group group, Place place) {
        if (Hdf5File.member(group, "data").orElse(null) instanceof Dataset data && data.isCompound()) {
            return Variable.Unreadable.complex(place);
        }
        NumberArray starts = part(group, "jc", place);
        long[] size = {
            Long.parseLong(Hdf5File.word(group, SPARSE_ROWS)), starts.shape().count() - 1
        };
        return SparseLayout.BY_COLUMNS.matrix(
                place, Shape.of(size, true, place), starts, part(group, "ir", place), part(group, "data", place));
    }

    /** A matrix without entries has no rows and no values. */
    private static NumberArray part(Group group, String name, Place place) {
        return Datasets.numbers(group, name, place, true).orElse(NumberArray.empty(place));
    }
}
