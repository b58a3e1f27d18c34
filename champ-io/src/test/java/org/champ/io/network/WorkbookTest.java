package org.champ.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.champ.io.network.Scratch.entries;

import com.google.common.collect.ImmutableMap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.champ.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String COVER = "<row r='1'><c r='A1' t='inlineStr'><is><t>Survey</t></is></c></row>";
    private static final String LIST = """
            <row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c><c r='D2' t='s'><v>2</v></c></row>
            <row r='3'><c r='B3' t='s'><v>3</v></c><c r='C3'><v>7</v></c><c r='D3'><f>3/2</f><v>1.5</v></c></row>""";
    private static final String OTHER = "<row><c><v>1</v></c><c><v>2</v></c></row>";

    private static final String MERGED = OTHER + "<row><c r='B2'><v>3</v></c></row>";

    private final Scratch scratch;

    WorkbookTest(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    @Test
    void theFirstSheetWithATableIsReadUnlessAnotherIsNamed() throws IOException {
        Path file = workbook(ImmutableMap.of("About", COVER, "2023", LIST, "2024", OTHER));
        assertThat(entries(scratch.load(new ReadOptions(), file).network())).containsExactly("7-Zoë:1.5");
        assertThat(scratch.notes()).contains("the sheet '2023'");
        assertThat(entries(
                        scratch.load(new ReadOptions().variable("2024"), file).network()))
                .containsExactly("1-2:1");
        assertThatThrownBy(() -> scratch.load(new ReadOptions().variable("2025"), file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no sheet '2025'");
    }

    @Test
    void aSheetCalledEdgesComesFirst() throws IOException {
        assertThat(entries(NetworkFiles.read(workbook(ImmutableMap.of("Nodes", OTHER, "Edges", LIST)))))
                .containsExactly("7-Zoë:1.5");
    }

    @Test
    void aHiddenSheetIsPassedOverAndAMergedCellFillsItsRange() throws IOException {
        assertThat(entries(NetworkFiles.read(workbook(ImmutableMap.of("Old", LIST, "New", MERGED)))))
                .containsExactly("1-2:1", "1-3:1");
    }

    @Test
    void aFormulaWithoutItsValueIsAnErrorWhereItIsNeeded() throws IOException {
        Path file = workbook(Map.of("Edges", LIST.replace("<v>1.5</v>", "<v/>")));

        Scratch.assertRefused(() -> NetworkFiles.read(file), "line 3", "formula");
        assertThat(entries(scratch.load(new ReadOptions().with(ReadOptions.Shaping.UNWEIGHTED), file)
                        .network()))
                .containsExactly("7-Zoë:1");
    }

    @Test
    void aSheetThatListsNodesGivesWayToOneHeadedAsEdges() throws IOException {
        assertThat(entries(NetworkFiles.read(workbook(ImmutableMap.of("People", OTHER, "Data", LIST)))))
                .containsExactly("7-Zoë:1.5");
    }

    /** Day 25,569 of a workbook is 1 January 1970. */
    @Test
    void aNumberThatIsShownAsADateIsOne() throws IOException {
        String rows = OTHER.replace("</row>", "<c s='1'><v>25569</v></c></row>")
                + OTHER.replace("</row>", "<c s='2'><v>25570.5</v></c></row>");
        Path file = workbook(Map.of("Edges", rows));

        Scratch.assertRefused(() -> NetworkFiles.read(file), "several ways");
        assertThat(scratch.load(new ReadOptions().columns("source", "target", "time"), file)
                        .network()
                        .layerNames())
                .containsExactly("1970-01-01", "1970-01-02T12:00");
    }

    private Path workbook(Map<String, String> sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        sheets.forEach((name, rows) -> {
            list.append("<sheet name='" + name + (name.equals("Old") ? "' state='hidden" : "") + "' r:id='r" + name
                    + "'/>");
            links.append("<Relationship Id='r" + name + "' Target='worksheets/" + name + ".xml'/>");
            parts.put(
                    "xl/worksheets/" + name + ".xml",
                    "<worksheet><sheetData>" + rows + "</sheetData>"
                            + (rows.equals(MERGED) ? "<mergeCells><mergeCell ref='A1:A2'/></mergeCells>" : "")
                            + "</worksheet>");
        });
        parts.put("xl/workbook.xml", "<workbook><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/sharedStrings.xml",
                "<sst><si><t>From</t></si><si><t>To</t></si><si><t>Weight</t></si><si><r><t>Z</t></r><r><t>oë</t></r></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='yyyy-mm-dd h:mm'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return scratch.file("book.xlsx", bytes.toByteArray());
    }
}
