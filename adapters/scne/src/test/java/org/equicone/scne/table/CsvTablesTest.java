package org.equicone.scne.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CsvTablesTest {
    private static final String CLEAN = """
            from,to,capacity,unitCost,loss,uses.CO2
            Köln,"Paris, Nord",12000,0.5 + 0.01*q,0.03,1.125
            Lyon,Köln,,1234.5,,
            """;

    private static final String GERMAN = """
            from;to;capacity;unitCost;loss;uses.CO2
            Köln;Paris, Nord;12.000;0,5 + 0,01*q;3%;1,125
            Lyon;Köln;;1.234,50 €;;
            """;

    private static final List<String> ENTRIES = List.of(
            "{capacity=12000, from='Köln', loss=0.03, to='Paris, Nord', unitCost='0.5 + 0.01*q', uses.CO2=1.125}",
            "{from='Lyon', to='Köln', unitCost=1234.5}");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN,
                GERMAN,
                GERMAN.replace("0,5 + 0,01*q", "0.5 + 0.01*q"),
                GERMAN.replace("12.000", "12\u00a0000").replace("1.234,50", "1\u202f234,5"),
                GERMAN.replace(';', '\t').replace("Paris, Nord", "\"Paris, Nord\""),
                "sep=;\n" + GERMAN,
                "\ufeff" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r').strip(),
                "Freight rates, 2025\nName,Export 7\n\n" + CLEAN,
                "# Columns: from, to\n" + CLEAN.replace("\nLyon", "\n\n , ,,\n# closed, for now\nLyon") + ",,,,,\n",
                CLEAN.replace(
                        "from,to,capacity,unitCost,loss,uses.CO2", " FROM ,To,Capacity (t),Unit cost,LOSS,Uses: CO2"),
                CLEAN.replace("unitCost", "\"unit\ncost [€/t]\"")
                        .replace("\n", ",\n")
                        .replace("unit,\n", "unit\n"),
                CLEAN.replace("12000", "\"12,000\"")
                        .replace("1234.5", "\" $1,234.50 \"")
                        .replace("0.03", "3.0%"),
                CLEAN.replace("loss", "loss (%)").replace("0.03", "3%"),
                CLEAN.replace(",\"P", ", \"P").replace("Lyon", " Lyon\u00a0\u200b"),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
                CLEAN + CLEAN.lines().findFirst().orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aTableAsPeopleSaveItReadsLikeACleanOne(String text) throws IOException {
        assertThat(Dump.of(links(text))).isEqualTo(ENTRIES);
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsUtf16AndWindows1252() throws IOException {
        assertThat(Dump.of(read(("\ufeff" + GERMAN).getBytes(UTF_16LE), Section.LINKS)))
                .isEqualTo(ENTRIES);
        assertThat(warnings).isEmpty();
        assertThat(Dump.of(read(GERMAN.getBytes(Charset.forName("windows-1252")), Section.LINKS)))
                .isEqualTo(ENTRIES);
        assertThat(warnings).singleElement().asString().contains("row 2, column A", "Windows-1252", "\"Köln\"");
    }

    @Test
    void refusesOtherCodePagesAndMixtures() {
        byte[] mixed = "from,to\nKöln,B\nB,K?ln\n".getBytes(UTF_8);
        mixed[mixed.length - 4] = (byte) 0xf6;
        for (byte[] bytes : List.of(
                mixed,
                "from,to\nA,B\nB,Москва\n".getBytes(Charset.forName("windows-1251")),
                "from,to\nA,B\nB,東京\n".getBytes(Charset.forName("Shift_JIS")))) {
            assertThatThrownBy(() -> read(bytes, Section.LINKS))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll("t.csv: line 3", "Save it as UTF-8");
        }
    }

    static Stream<Arguments> refusals() {
        String cost = "row 2, column C (\"cost\"): ";
        return Stream.of(
                arguments(
                        "from;to;cost\nA;B;1.200",
                        cost + "\"1.200\" may mean 1200 or 1.2; write 1200 for the one, or 1.2000"),
                arguments("from\tto\tcost\nA\tB\t1,200", cost + "\"1,200\" may mean 1200 or 1.2"),
                arguments(
                        "from;to;cost\nA;B;1.200\nA;C;0,5\nA;D;0.5",
                        cost + "\"1.200\" may mean 1200 or 1.2, as the table has both"),
                arguments("from;to;cost;km\nA;B;1.200*q;2,5", cost + "\"1.200\" may mean"),
                arguments("from,to,cost\nA,B,\"1,200*q\"", cost + "\"1,200\" may mean"),
                arguments("from,to,cost\nA,B,1,5", "row 2, column D: \"5\" stands beyond the last heading"),
                arguments("from,to,cost\nA,B,2025-01-05", cost + "\"2025-01-05\" looks like a date"),
                arguments("from,to,cost\nA,B,1/2/2025", "looks like a date"),
                arguments("from,to,cost\nA,B,10-20", "or a range"),
                arguments("from,to,cost\nA,B,(500)", "accountant's negative"),
                arguments("from,to,cost\nA,B, $ - ", "zero or no value"),
                arguments("from,to,cost\nA,B,#DIV/0!", cost + "the cell is the spreadsheet error \"#DIV/0!\""),
                arguments("from,to,owner\nA,B,#N/A", "column C (\"owner\"): the cell is the spreadsheet error"),
                arguments("from,to,cost\nA,B,1e999", "too large"),
                arguments(
                        "from,to,cost\nA,B,$2\nA,C,€3",
                        "row 3, column C (\"cost\"): the column has amounts in both $ and €"),
                arguments("from,to,loss %\nA,B,0.5", "0.5 may mean 0.5% or 50%"),
                arguments("from,to,unitCost,Unit Cost\nA,B,1,2", "row 1, column D: \"Unit Cost\" repeats"),
                arguments("from,to,cost\nA,B,q\n\nfrom,to,duty\nA,C,1", "row 4: this looks like a second header"),
                arguments(
                        ",,uses\nfrom,to,CO2\nA,B,1",
                        "row 1, column C: the header must be one row; write \"uses.CO2\""),
                arguments(
                        "Rates\norigin,target,km\nA,B,1", "with \"from\" and \"to\"; row 2 has \"origin, target, km\""),
                arguments("from,to\nA,B\n\"A,C\nA,D\n", "row 3: a cell begins with a quotation mark"),
                arguments("from,to\nA," + "B".repeat(1_200_000), "row 2: the row has more than 1048576 characters"),
                arguments("from,to,km\n,,km\nA,B,1", "row 2: this looks like a row of units"),
                arguments("from,to,capacity\nA,B,Unlimited", "for no limit, leave the cell empty"),
                arguments("from,to,cost\nA,B,=2*q", "with no ="),
                arguments("PK\3\4", "it is a workbook"),
                arguments("\n", "the file is empty"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void whatIsAmbiguousIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> links(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(folder.resolve("t.csv").toString())
                .hasMessageContaining(message);
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments("at,size\nA,\"1,200\"", "{at='A', size=1200}", "\"1,200\" was read as 1200"),
                arguments("at,size,ids\nA,1.125,\"1,2\"", "{at='A', ids=1.2, size=1125}", "have a decimal comma"),
                arguments("at;size\nA;1,200", "{at='A', size=1.2}", "\"1,200\" was read as 1.2"),
                arguments("at,size\nA,1\nTotal,1", "{at='A', size=1}", "row 3: the row \"Total\" was taken for a sum"),
                arguments(",at,size\n0,A,1", "{at='A', size=1}", "row 2, column A: cells under no heading"),
                arguments("at,size,km\nA,1", "{at='A', size=1}", "row 2: the row has 2 of the header's 3 cells"),
                arguments("at,size\nSource: census,", "{at='Source: census'}", "is alone in its row"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("doubts")
    void whatIsDoubtfulIsReadWithAWarning(String text, String entry, String warning) throws IOException {
        assertThat(Dump.of(read(text.getBytes(UTF_8), Section.DEMANDS))).containsExactly(entry);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void namesThatLookLikeSomethingElseStayNames() throws IOException {
        assertThat(Dump.of(links("from,to,owner,since\n#1 mill,TO,Total,2025-01-05\nTotal,007,1.200,\n")))
                .containsExactly(
                        "{from='#1 mill', owner='Total', since='2025-01-05', to='TO'}",
                        "{from='Total', owner='1.200', to='007'}");
        assertThat(warnings).isEmpty();
    }

    @Test
    void formulasKeepTheirBracketsAndFollowTheirOwnMark() throws IOException {
        assertThat(Dump.of(links("from;to;cost;km\nA;B;1.000*q[Gate 1,5] + x2*q;2.5\nA;C;0,25*q + 1/3;\n")))
                .containsExactly(
                        "{cost='1000*q[Gate 1,5] + x2*q', from='A', km=2.5, to='B'}",
                        "{cost='0.25*q + 1/3', from='A', to='C'}");
    }

    @Test
    void aPlaceHasTheRowThatASpreadsheetShows() throws IOException {
        Rows rows = links("Title\n\nFrom,To,note\nA,B,\"two\nlines\"\n\nA,C,\n");
        assertThat(rows.place(1, "to")).endsWith("t.csv, row 6, column B (\"To\")");
        assertThat(rows.place(1, "cost")).endsWith("t.csv, row 6");
    }

    @Test
    void aMissingFileIsAnInputError() {
        assertThatThrownBy(() -> Tables.readCsv(folder.resolve("no.csv"), Section.LINKS, warnings))
                .isInstanceOf(NoSuchFileException.class);
    }

    private Rows links(String text) throws IOException {
        return read(text.getBytes(UTF_8), Section.LINKS);
    }

    private Rows read(byte[] bytes, Section section) throws IOException {
        return Tables.readCsv(Files.write(folder.resolve("t.csv"), bytes), section, warnings);
    }
}
