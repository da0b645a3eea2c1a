package org.equicone.scne.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest {
    private static final String LINK = "from|to\nA|B";

    @TempDir
    Path folder;

    @Test
    void readsEveryKindOfSheet() throws IOException {
        NetworkDocument model = read(new RawWorkbook()
                .sheet("Scenarios", "Name|Fuel Price|alpha|note\ndear|3||why\ncalm||0")
                .sheet("Model", "key|value\nDescription|Two towns\nunits.money|EUR")
                .sheet("Parameters", "Assumptions\n\nname|value|source\nfuelPrice|1.5|a guess\nalpha|10 %")
                .sheet("defaults", "list|key|value\nLinks|Unit cost|fuelPrice*km\nlinks|km|7\nlinks|good|ore")
                .sheet("Firm", "name\nEast\nWest")
                .sheet("interactions", "firm|own|rival|matrix|uncertainty|scale\nWest|A1; A2|B1|0,5; 1|2|alpha")
                .sheet("process", "name|at|Inputs Ore|outputs.cell\nMill|B|2|1")
                .sheet("nodes", "name|x|y")
                .sheet(" LINKS", LINK));
        assertThat(model.text("description") + model.text("units.money")).isEqualTo("Two townsEUR");
        assertThat(model.parameters).isEqualTo(Map.of("fuelPrice", 1.5, "alpha", 0.1));
        assertThat(model.scenarios).isEqualTo(Map.of("dear", Map.of("fuelPrice", 3.0), "calm", Map.of("alpha", 0.0)));
        assertThat(Dump.of(model.defaults.get(Section.LINKS)))
                .containsExactly("{good='ore', km=7, unitCost='fuelPrice*km'}");
        assertThat(model.defaults.get(Section.LINKS).place(0, "km"))
                .endsWith("\"defaults\", row 3, column C (\"value\")");
        assertThat(model.goods).containsExactly("ore", "cell");
        assertThat(model.lists).containsOnlyKeys(Section.FIRMS, Section.PROCESSES, Section.LINKS);
        NetworkDocument.InteractionCells cells = model.interactions.get(0);
        assertThat(List.of(
                        cells.row(),
                        cells.own(),
                        cells.matrix().get(0, 0),
                        cells.uncertainty().number(),
                        cells.scale()))
                .isEqualTo(List.of(1, List.of("A1", "A2"), 0.5, 2.0, "alpha"));
        assertThat(model.warnings).isEmpty();
    }

    @Test
    void readsCellsByTheirValues() throws IOException {
        NetworkDocument model = read(new RawWorkbook().sheet("links", """
                Rates
                from|to|loss (%)|km|capacity|since
                A|101.0|s='1'><v>0.03</v>|><f>2*3</f><v>6</v>|1.234,5|s='2'><v>45000</v>
                |t='str'><f>X1</f><v>C</v>||s='4'><v>2.5</v>|t='str'><f>""</f><v></v>
                """, "A1:E1", "A3:A4"));
        assertThat(Dump.of(model.lists.get(Section.LINKS)))
                .containsExactly(
                        "{capacity=1234.5, from='A', km=6, loss=0.03, since='a date or a time', to='101'}",
                        "{from='A', km=2.5, to='C'}");
        assertThat(model.warnings).isEmpty();
    }

    static Stream<Arguments> unusableCells() {
        return Stream.of(
                arguments("s='2'><v>45000</v>", "a date"),
                arguments("s='3'><v>45000</v>", "a date"),
                arguments("><f>1+1</f>", "never calculated"),
                arguments("><f>1+1</f><v/>", "never calculated"),
                arguments("t='e'><f>1/0</f><v>#DIV/0!</v>", "#DIV/0!"),
                arguments("t='e'><v>#N/A</v>", "#N/A"),
                arguments("t='b'><v>1</v>", "TRUE"),
                arguments("1,200", "may mean 1200 or 1.2"));
    }

    @ParameterizedTest
    @MethodSource("unusableCells")
    void aCellWithNoUsableValueIsRefusedWithItsPlace(String cell, String cause) {
        assertRefused(
                new RawWorkbook().sheet("Links", "from|to|Capacity\nA|B|" + cell),
                "m.xlsx, sheet \"Links\", row 2, column C (\"Capacity\"): ",
                cause);
    }

    @Test
    void aPlaceholderForAResultIsNotTakenForZero() {
        RawWorkbook workbook = new RawWorkbook().sheet("links", "from|to|capacity\nA|B|><f>1+1</f><v>0</v>");
        workbook.settings = "<calcPr fullCalcOnLoad='1'/>";
        assertRefused(workbook, "never calculated");
    }

    @Test
    void mergedNumbersAreAmbiguous() {
        String links = "from|to|capacity|duty\nA|B|5\nA|C";
        assertRefused(new RawWorkbook().sheet("links", links, "C2:C3"), "row 3, column C", "merged with the one above");
        assertRefused(new RawWorkbook().sheet("links", links, "C2:D2"), "row 2, column D", "merged cell");
    }

    @Test
    void warnsOfWhatIsHiddenOrNotRead() throws IOException {
        NetworkDocument model = read(new RawWorkbook()
                .sheet("links", "from|to\nA|B||check this\n~A|C")
                .sheet("Supplys", "at\nA")
                .sheet("# workings", "1")
                .sheet("Notes", "text"));
        assertThat(model.lists.get(Section.LINKS).size()).isEqualTo(2);
        assertThat(model.warnings).hasSize(3);
        assertThat(String.join("\n", model.warnings))
                .contains("row 2, column D: cells under no heading", "row 3: hidden rows")
                .contains("\"Supplys\" is not read; did you mean \"supplies\"?");
    }

    @Test
    void mistakesInTheSettingsAreNamed() {
        assertRefused(new RawWorkbook().sheet("Sheet1", LINK), "found no list", "\"Sheet1\"");
        assertRefused(new RawWorkbook().sheet("link", LINK).sheet("Links", LINK), "both hold the links");
        assertRefused(new RawWorkbook().sheet("parameters", "name|value\na|1\na|2"), "row 3, column A", "twice");
        assertRefused(new RawWorkbook().sheet("parameters", "name|value\na|"), "row 2, column B", "is empty");
        assertRefused(
                new RawWorkbook().sheet("parameters", "name|value\nrate|1").sheet("scenarios", "name|rte\nx|1"),
                "row 1, column B",
                "did you mean \"rate\"?");
        assertRefused(new RawWorkbook().sheet("defaults", "list|key|value\nlnks|km|1"), "did you mean \"links\"?");
    }

    @Test
    void refusesWhatUnpacksBeyondTheLimit() {
        RawWorkbook workbook = new RawWorkbook().sheet("links", LINK);
        workbook.parts.put("xl/padding.xml", " ".repeat(65 << 20));
        assertRefused(workbook, "unpacks to more than 100 times its size");
    }

    @Test
    void refusesBrokenMarkup() {
        for (String sheet : List.of(
                "<worksheet><sheetData><row>",
                "<worksheet><sheetData><row><c r='ZZZZZZ1'/></row></sheetData></worksheet>",
                "<worksheet><sheetData><row><c t='s'><v>seven</v></c></row></sheetData></worksheet>",
                "<!DOCTYPE w [<!ENTITY e 'from'>]><w><sheetData><row><c t='str'><v>&e;</v></c></row></sheetData></w>")) {
            RawWorkbook workbook = new RawWorkbook().sheet("links", LINK);
            workbook.parts.put("xl/sheet1.xml", sheet);
            assertRefused(workbook, "sheet \"links\"", "damaged");
        }
    }

    @Test
    void namesTheStrictVariantOfTheFormat() {
        RawWorkbook workbook = new RawWorkbook().sheet("links", LINK);
        workbook.parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'>"
                        + "<sheets><sheet name='links' sheetId='1' r:id='r1'/></sheets></workbook>");
        assertRefused(workbook, "Strict Open XML");
    }

    @Test
    void saysWhatAFileIsIfItIsNoWorkbook() throws IOException {
        Path file = new RawWorkbook().sheet("links", LINK).write(folder.resolve("m.xlsx"));
        Map.of(
                        "cut short",
                        Arrays.copyOf(Files.readAllBytes(file), 300),
                        "password",
                        HexFormat.of().parseHex("d0cf11e0a1b11ae1"),
                        "no workbook",
                        new byte[] {'a', ',', 'b'},
                        "empty",
                        new byte[0])
                .forEach((cause, bytes) -> assertThatThrownBy(() -> Tables.readWorkbook(Files.write(file, bytes)))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll("m.xlsx: ", cause));
    }

    private void assertRefused(RawWorkbook workbook, String... parts) {
        assertThatThrownBy(() -> read(workbook))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(parts);
    }

    private NetworkDocument read(RawWorkbook workbook) throws IOException {
        return Tables.readWorkbook(workbook.write(folder.resolve("m.xlsx")));
    }
}
