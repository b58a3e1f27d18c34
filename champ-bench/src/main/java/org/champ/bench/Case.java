package org.champ.bench;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A JMH class on one input: the full names of its methods, and a value for each of its parameters. */
record Case(String name, List<String> methods, List<Map.Entry<String, String>> parameters) {

    static List<Case> matching(String pattern) {
        Map<String, List<BenchmarkListEntry>> classes = BenchmarkList.defaultList()
                .find(
                        OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT),
                        List.of(pattern),
                        List.of())
                .stream()
                .collect(Collectors.groupingBy(
                        BenchmarkListEntry::getUserClassQName, TreeMap::new, Collectors.toList()));
        List<Case> cases = new ArrayList<>();
        classes.forEach((type, methods) -> {
            String name = type.substring(type.lastIndexOf('.') + 1);
            List<String> names =
                    methods.stream().map(BenchmarkListEntry::getUsername).toList();
            inputs(methods.get(0)).forEach(input -> cases.add(new Case(name, names, input)));
        });
        return cases;
    }

    String input() {
        return parameters.stream().map(Map.Entry::getValue).collect(Collectors.joining(", "));
    }

    private static List<List<Map.Entry<String, String>>> inputs(BenchmarkListEntry method) {
        List<List<Map.Entry<String, String>>> choices = new ArrayList<>();
        method.getParams()
                .orElse(Map.of())
                .forEach((name, values) ->
                        choices.add(Lists.transform(List.of(values), value -> Map.entry(name, value))));
        return Lists.cartesianProduct(choices);
    }
}
