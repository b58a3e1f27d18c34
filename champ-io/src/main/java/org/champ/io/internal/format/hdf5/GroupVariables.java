package org.champ.io.internal.format.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.io.internal.Limits;
import org.champ.io.internal.format.array.NumberArray;
import org.champ.io.internal.format.array.Place;
import org.champ.io.internal.format.array.Shape;
import org.champ.io.internal.format.array.SparseLayout;
import org.champ.io.internal.format.array.Variable;
import org.champ.io.internal.format.array.Workspace;
import org.champ.io.internal.text.Numerals;

/** Lists the datasets under a group by their paths. A group in one of AnnData's encodings is one variable. */
record GroupVariables(Hdf5File file) {
    static final String ENCODING = "encoding-type";

    /** The variables at or under a path, which is empty for the whole file. */
    Workspace under(String... path) throws IOException {
        Place place = new Place(file.input(), String.join("/", path));
        return new Workspace(
                file.input(),
                file.guarded(() -> Hdf5File.member(file.root(), path)
                        .map(node -> read(node, place, 0))
                        .orElse(List.of())));
    }

    List<Variable> read(Node node, Place place, int depth) {
        file.visit(depth);
        if (node.isLink()) {
            return List.of(new Variable.Unreadable(place, "a link, which is not followed; name its target"));
        }
        if (node instanceof Dataset dataset) {
            return List.of(Datasets.variable(dataset, place, false));
        }
        if (!(node instanceof Group group)) {
            return List.of();
        }
        String encoding = Hdf5File.word(group, ENCODING) + Hdf5File.word(group, "h5sparse_format");
        if (encoding.startsWith("csr") || encoding.startsWith("csc")) {
            return List.of(
                    sparse(group, place, encoding.startsWith("csr") ? SparseLayout.BY_ROWS : SparseLayout.BY_COLUMNS));
        }
        if (encoding.equals("categorical")) {
            return List.of(categorical(place, numbers(group, "codes", place), part(group, "categories", place, depth)));
        }
        if (encoding.startsWith("nullable-")) {
            return List.of(masked(place, part(group, "values", place, depth), numbers(group, "mask", place)));
        }
        String separator = place.name().isEmpty() ? "" : "/";
        return group.getChildren().values().stream()
                .flatMap(child -> read(child, place.child(separator + child.getName()), depth + 1).stream())
                .toList();
    }

    /** The categories that the codes point to. The code −1 is a missing value. */
    static Variable categorical(Place place, NumberArray codes, Variable categories) {
        return new Variable.Texts(place, codes.shape(), () -> {
            List<String> names = List.copyOf(categories.labels());
            double[] values = codes.values();
            if (Arrays.stream(values).anyMatch(code -> !Numerals.isWhole(code) || code < -1 || code >= names.size())) {
                throw place.error("a code points to none of its " + names.size() + " categories");
            }
            return Arrays.stream(values)
                    .mapToObj(code -> code < 0 ? "" : names.get((int) code))
                    .toList();
        });
    }

    private static Variable masked(Place place, Variable values, NumberArray mask) {
        if (values.shape().count() != mask.shape().count()) {
            throw place.error("its values and their mask differ in length");
        }
        return new Variable.Texts(place, values.shape(), () -> {
            List<String> labels = values.labels();
            double[] missing = mask.values();
            return IntStream.range(0, missing.length)
                    .mapToObj(row -> missing[row] == 0 ? labels.get(row) : "")
                    .toList();
        });
    }

    private static Variable sparse(Group group, Place place, SparseLayout layout) {
        long[] size = Stream.of("shape", "h5sparse_shape")
                .flatMap(name -> Hdf5File.attribute(group, name).stream())
                .mapToLong(Long::parseLong)
                .toArray();
        if (size.length != 2) {
            throw place.error("the sparse matrix has no valid shape");
        }
        if (Stream.of("indices", "data").anyMatch(name -> isBeyondLimit(group, name))) {
            return new Variable.Unreadable(place, "a matrix with more entries than the limit of " + Limits.ENTRIES);
        }
        return layout.matrix(
                place,
                Shape.of(size, false, place),
                numbers(group, "indptr", place),
                numbers(group, "indices", place),
                numbers(group, "data", place));
    }

    private static boolean isBeyondLimit(Group group, String name) {
        return Hdf5File.member(group, name).orElse(null) instanceof Dataset dataset
                && dataset.getSize() > Limits.ENTRIES;
    }

    private static NumberArray numbers(Group group, String name, Place place) {
        return Datasets.numbers(group, name, place.child("/" + name), false)
                .orElseThrow(() -> place.error("it has no array of real numbers called '" + name + "'"));
    }

    private Variable part(Group group, String name, Place place, int depth) {
        return Hdf5File.member(group, name)
                .flatMap(node ->
                        read(node, place.child("/" + name), depth + 1).stream().findFirst())
                .orElseThrow(() -> place.error("it has no '" + name + "'"));
    }
}
