package org.equicone.scne.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.Firm;
import org.equicone.scne.Models;
import org.equicone.scne.SupplyChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'name': 'Z', 'cost'  | 'name': 'Z', 'cots' | line 15, retailers[2].cots ('Z'): unknown key 'cots'; did you mean 'cost'?
            'name': 'Z',         | 'hue': [{'name': 'no'}], 'name': 'Z', | retailers[2].hue ('Z'): unknown key 'hue'; the keys here are name,
            'name': 'Z',         | 'name': 'Z', 'cost': 1, | retailers[2].cost ('Z'): the key 'cost' is given twice
            'name': 'Z',         | ` `                 | retailers[2]: the key 'name' is missing
            'name': 'Z'          | 'name': 7           | retailers[2].name: expected a string, but found a number
            'name': 'Z'          | 'name': 'A'         | retailers[2].name ('A'): the name is already that of manufacturers[0]
            'name': 'Z'          | 'name': '*'         | must not be blank, nor '*'
            'capacity': 4        | 'capacity': -4      | retailers[2].capacity ('Z'): the capacity is -4.0, but must not be negative
            'capacity': 4        | 'capacity': 1e999   | retailers[2].capacity ('Z'): the number '1e999' is too large
            'capacity': 4        | 'capacity': null    | ('Z'): expected a number, or a formula in quotation marks, but found null
            'capacity': 4        | 'capacity': 'q'     | this formula takes numbers and parameters only
            'capacity': 4        | 'capacity': 4,5     | write numbers with a decimal point
            'capacity': 4        | 'capacity': 4,      | no comma may follow the last item
            'capacity': 4        | 'capacity': NaN     | line 15, column
            'capacity': 4        | 'capacity': 4 // t  | JSON has no comments
            'capacity': 4        | “capacity”: 4       | use straight double quotation marks
            , 'capacity': 4      | ` 'capacity': 4`    | where a comma or the closing bracket should be
            'limit': 9           | 'limit': -9         | supplyLinks[1].capacity ('B' -> 'X'): the capacity is -9.0
            'limit': 9           | 'alpha': 9          | parameters: the key 'alpha' is given twice
            'limit': 9           | 'limit': '9'        | parameters.limit: expected a number, but found the string '9'
            'limit': 9           | 'q': 9              | 'q' cannot name a parameter
            'alpha': 1.5         | 'alpha': -1         | manufacturers[0].interactions[0].scale ('A'): the scale is -1.0
            'with': 'B'          | 'with': 'X'         | manufacturers[0].interactions[0].with ('A'): 'X' is a retailer, not a manufacturer
            'with': 'B'          | 'wiht': 'B'         | manufacturers[0].interactions[0] ('A'): unknown key 'wiht'; did you mean 'with'?
            [[0.3, 0.1], [0, 0.2]] | [[0.3, 0.1]]      | retailers[0].interactions[0].matrix ('X'): the matrix has 1 row, but must have 2, one for each manufacturer
            [[0.3, 0.1], [0, 0.2]] | [[1, 2], [3]]     | row [1] of the matrix has 1 number, but must have 2
            [[0.3, 0.1], [0, 0.2]] | [[1, 2], [3, 'x']] | retailers[0].interactions[0].matrix[1][1] ('X'): expected a number
            [[2, 1], [1, 3]]     | [[1, 2], [2, 1]]    | retailers[1].interactions[1].uncertainty ('Y'): the matrix is not positive definite
            [[2, 1], [1, 3]]     | [[0.1, 0.3], [0.3, 0.9]] | not positive definite
            [[2, 1], [1, 3]]     | [[2, 1], [0, 3]]    | must be symmetric positive definite, but entry [1][0] is 0.0
            'uncertainty': 3     | 'uncertainty': 0    | ('B'): 0.0 times the identity is not positive definite
            'to': 'L'            | 'to': 'l'           | salesLinks[1].to ('X' -> 'l'): unknown market 'l'; did you mean 'L'?
            'to': 'L', 'unitCost' | 'cost': 1, 'to': 'L', 'unitCost' | salesLinks[1].cost ('X' -> 'L'): unknown key 'cost'
            q[B,Y]               | q[B,Z]              | there is no link from 'B' to 'Z'
            scne/1               | scne/3              | the format is 'scne/3', but this release reads 'scne/1' and 'scne/2'
            'format': 'scne/1',  | ` `                 | the key 'format' is missing
            'markets'            | 'Markets'           | unknown key 'Markets'; did you mean 'markets'?
            'capacity': 5}]}     | 'capacity': 5}]} {} | the model ends here, but more text follows
            """)
    void namesThePlaceAndTheFirm(String good, String bad, String message) {
        assertThat(Models.MIXED).containsOnlyOnce(good);
        assertThatThrownBy(() -> Models.parse(Models.MIXED.replace(good, bad)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message.replace('\'', '"'));
    }

    @Test
    void everyTruncationIsRefusedAsOne() {
        String text = Models.MIXED.strip();
        assertThatThrownBy(() -> Models.parse(" \n")).hasMessageContaining("empty");
        for (int length = 1; length < text.length(); length++) {
            String start = text.substring(0, length);
            assertThatThrownBy(() -> Models.parse(start))
                    .hasMessageStartingWith("line ")
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void encodingsChangeNothing(@TempDir Path folder) throws IOException {
        String text = Models.exampleText("nonlinear");
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(text.getBytes(UTF_8));
        }
        for (byte[] bytes : List.of(
                ("\uFEFF" + text).getBytes(UTF_8),
                text.getBytes(UTF_16),
                text.getBytes(UTF_16LE),
                text.replace("\n", "\r\n").replace("  ", "\t").getBytes(UTF_8),
                text.replaceFirst("\\{", "{\"\\$schema\": \"scne-1.schema.json\",")
                        .getBytes(UTF_8),
                zipped.toByteArray())) {
            SupplyChain model = SupplyChain.read(Files.write(folder.resolve("MODEL.JSON"), bytes));
            assertThat(Models.text(model)).isEqualTo(Models.text(Models.parse(text)));
        }
        Path legacy = Files.write(folder.resolve("legacy.json"), text.getBytes(ISO_8859_1));
        assertThatThrownBy(() -> SupplyChain.read(legacy)).hasMessageContainingAll("legacy.json", "line 6", "UTF-8");
    }

    @Test
    void aReferenceNeedOnlyLookLikeItsName() {
        String text = Models.exampleText("nonlinear")
                .replace("\"from\": \"North hub\"", "\"from\": \" North\u00a0hub\"")
                .replace("6*q", "6*q + q[Sa\u0303o Paulo]");

        assertThat(Models.parse(text).linkCount()).isEqualTo(9);
    }

    @Test
    void hasLimits() {
        assertThatThrownBy(() -> Models.parse("{'format': '" + "x".repeat(11_000_000) + "'}"))
                .hasMessageContaining("longer than the limit");
        assertThatThrownBy(() -> Models.parse("{'markets': [{'name': " + "[".repeat(100_000)))
                .hasMessageContaining("markets[0].name: expected a string");
        SupplyChain.Builder wide = Models.chain("q", "1");
        for (int k = 0; k < 5000; k++) {
            wide.manufacturer(Firm.named("M" + k)).retailer(Firm.named("R" + k));
        }
        assertThatThrownBy(wide::build).hasMessageContaining("more than 20000000 links");
    }

    @Test
    void readsBeyondTheJsonLibrarysOwnLimit() {
        String padded = Models.MIXED.replace("{'name'", " ".repeat(3_000_000) + "{'name'");
        assertThat(Models.parse(padded).linkCount()).isEqualTo(11);
    }
}
