package org.equicone.scne.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.table.TableHeader.Heading;
import org.equicone.scne.table.grid.Grid;
import org.equicone.scne.table.grid.GridCell;
import org.equicone.scne.table.grid.GridCell.Kind;
import org.equicone.scne.table.grid.GridRow;

/**
 * Reads the cells of one table as names, numbers and formulas. Numbers and formulas each have their own decimal mark,
 * because a spreadsheet writes the numbers in its locale and leaves the formulas as they were typed.
 */
final class CellValues {
    /** In a formula: a name in brackets, a word, or (group 1) digits with points or commas among them. */
    private static final Pattern TOKEN =
            Pattern.compile("\\[[^]]*+]|[\\p{L}_][\\p{L}\\d_]*+|(\\d*+(?:[.,]\\d++)++(?:[eE][+-]?\\d++)?)|\\d++");

    /** Dates and ranges, which would pass for subtractions and divisions. */
    private static final Pattern DATE_OR_RANGE =
            Pattern.compile("\\d+([-/.])\\d+\\1\\d{2,4}|\\d[\\d.,]*+ ?[-–] ?\\d[\\d.,]*+|0\\d/\\d+|\\d+/0\\d");

    private static final Pattern NO_VALUE = Pattern.compile("(?i)\\p{Sc}? *[-–—] *\\p{Sc}?|n/a|n\\.a\\.");

    private static final Pattern NO_LIMIT = Pattern.compile("∞|Infinity|(?i:unlimited|no limit)");

    private final Grid grid;
    private final TableHeader header;
    private final List<String> warnings;
    private final DecimalMark numberMark = new DecimalMark(() -> lookAhead(false));
    private final DecimalMark formulaMark = new DecimalMark(() -> lookAhead(true));
    private final Map<Heading, Character> currencies = new HashMap<>();
    private boolean warnedOfGuess;

    CellValues(Grid grid, TableHeader header, List<String> warnings) {
        this.grid = grid;
        this.header = header;
        this.warnings = warnings;
    }

    /** A name that is merged downwards holds for each of its rows. */
    String text(GridRow row, Heading heading) {
        GridCell cell = row.cell(heading.column());
        if (cell.kind() == Kind.UNUSABLE && !heading.key().equals("note")) {
            throw error(row, heading, "the cell is " + cell.text());
        }
        return cell.isStoredNumber() ? DecimalMark.plain(number(row, heading)) : cell.text();
    }

    /** NaN for a cell that is no number. */
    double number(GridRow row, Heading heading) {
        GridCell cell = row.cell(heading.column());
        double value;
        boolean percentage = cell.kind() == Kind.PERCENTAGE;
        if (cell.isStoredNumber()) {
            value = Double.parseDouble(cell.text());
        } else {
            Numeral numeral = cell.kind() == Kind.TEXT && !cell.isEmpty() ? Numeral.parse(cell.text()) : null;
            if (numeral == null) {
                return Double.NaN;
            }
            requireOneCurrency(row, heading, numeral.currency());
            percentage = numeral.percentage();
            value = numberMark.read(numeral, cell.text(), () -> place(row, heading));
            value = Double.isNaN(value) ? bySeparator(numeral, cell.text(), place(row, heading)) : value;
            if (grid.separator() == ',' && numeral.isAmbiguous() && value != numeral.withPoint()) {
                // The telling cell may be no number at all, but a list such as "1,2".
                warnOfGuess(place(row, heading), cell.text(), value, "other cells of the table have a decimal comma");
            }
        }
        if (Double.isInfinite(value)) {
            throw error(row, heading, "the number " + Messages.quote(cell.text()) + " is too large");
        } else if (!heading.holdsText()
                && heading.known()
                && !percentage
                && value != 0
                && heading.text().indexOf('%') >= 0) {
            String number = DecimalMark.plain(value);
            throw error(
                    row,
                    heading,
                    "under this heading, " + number + " may mean " + number + "% or " + DecimalMark.plain(100 * value)
                            + "%; put the percent sign in the cells, or take it out of the heading");
        }
        return value;
    }

    /** The text of a cell that is no number, with its numbers as the formula parser reads them. */
    String formula(GridRow row, Heading heading) {
        GridCell cell = row.cell(heading.column());
        String text = cell.text();
        if (text.isEmpty()) {
            return text;
        }
        String doubt = doubt(cell);
        if (!doubt.isEmpty()) {
            throw error(row, heading, doubt);
        }
        Matcher token = TOKEN.matcher(text);
        StringBuilder formula = new StringBuilder(text.length());
        int copied = 0;
        while (token.find()) {
            String digits = token.group(1);
            Numeral numeral = digits == null ? null : Numeral.parse(digits);
            if (digits != null && numeral != null) {
                double value = formulaMark.read(numeral, digits, () -> place(row, heading));
                value = Double.isNaN(value) ? byNumbers(numeral, digits, place(row, heading)) : value;
                if (Double.isFinite(value) && (digits.contains(",") || value != numeral.withPoint())) {
                    formula.append(text, copied, token.start()).append(DecimalMark.plain(value));
                    copied = token.end();
                }
            }
        }
        return formula.append(text, copied, text.length()).toString();
    }

    /** Why a cell cannot be taken as a formula, even if it would parse; empty if it can. */
    private static String doubt(GridCell cell) {
        String text = cell.text();
        if (cell.kind() == Kind.UNUSABLE) {
            return "the cell is " + text;
        } else if (cell.kind() == Kind.MERGED) {
            return "the cell is merged with the one above, so the rows may each have " + Messages.quote(text)
                    + " or share it; unmerge it, and fill each row";
        } else if (DATE_OR_RANGE.matcher(text).matches()) {
            return Messages.quote(text) + " looks like a date or a range; write one number";
        } else if (NO_VALUE.matcher(text).matches()) {
            return Messages.quote(text) + " may mean zero or no value; write 0, or leave the cell empty";
        } else if (NO_LIMIT.matcher(text).matches()) {
            return Messages.quote(text) + " is no number; for no limit, leave the cell empty, or write 1e20";
        } else if (text.startsWith("=")) {
            return Messages.quote(text)
                    + " is text, which no spreadsheet calculates; write a model's formula with no =";
        } else if (text.endsWith(")") && Numeral.parse(text.replaceFirst("^(\\p{Sc}? *)\\((.*)\\)$", "$1$2")) != null) {
            return Messages.quote(text) + " may be an accountant's negative number; write it with or without a minus";
        }
        return "";
    }

    /** With no telling number: commas between cells go with a decimal point, and semicolons with a decimal comma. */
    private double bySeparator(Numeral numeral, String text, String place) {
        boolean hasComma = text.indexOf(',') >= 0;
        if (grid.separator() != ',' && !(grid.separator() == ';' && hasComma)) {
            throw DecimalMark.undecided(numeral, text, place);
        }
        double value = numeral.value(grid.separator() == ',' ? '.' : ',');
        if (hasComma) {
            String separators = grid.separator() == ',' ? "commas" : "semicolons";
            warnOfGuess(place, text, value, "that is usual where " + separators + " separate the cells");
        }
        return value;
    }

    private void warnOfGuess(String place, String text, double value, String reason) {
        if (!warnedOfGuess) {
            warnedOfGuess = true;
            warnings.add(place + ": " + Messages.quote(text) + " was read as " + DecimalMark.plain(value)
                    + ", and others like it in the same way, because " + reason + ".");
        }
    }

    /** With no telling formula: a point is decimal unless the numbers disagree, and a comma is as in the numbers. */
    private double byNumbers(Numeral numeral, String text, String place) {
        char mark = numberMark.proven();
        if (text.indexOf(',') >= 0 ? mark == 0 : mark == ',') {
            throw DecimalMark.undecided(numeral, text, place);
        }
        return numeral.value(mark);
    }

    /** The mark that the first telling number proves, among the number cells or within the formulas; 0 if none. */
    private char lookAhead(boolean inFormulas) {
        try (Grid.RowStream rows = grid.open()) {
            for (GridRow row = rows.next(); row != null; row = rows.next()) {
                boolean entry = row.number() > header.row.number() && !row.isBlank();
                for (int k = 0; entry && k < header.headings.size(); k++) {
                    Heading heading = header.headings.get(k);
                    GridCell cell = row.cell(heading.column());
                    boolean counts =
                            cell.kind() == Kind.TEXT && !heading.holdsText() && (heading.known() || !inFormulas);
                    char mark = counts ? provenMark(cell.text(), inFormulas) : 0;
                    if (mark != 0) {
                        return mark;
                    }
                }
            }
            return 0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static char provenMark(String text, boolean inFormulas) {
        Numeral whole = Numeral.parse(text);
        if (whole != null) {
            return inFormulas ? 0 : whole.provenMark();
        }
        for (Matcher token = TOKEN.matcher(text); inFormulas && token.find(); ) {
            Numeral numeral = token.group(1) == null ? null : Numeral.parse(token.group(1));
            if (numeral != null && numeral.provenMark() != 0) {
                return numeral.provenMark();
            }
        }
        return 0;
    }

    private void requireOneCurrency(GridRow row, Heading heading, char currency) {
        Character first = currency == 0 ? null : currencies.putIfAbsent(heading, currency);
        if (first != null && first != currency) {
            throw error(
                    row,
                    heading,
                    "the column has amounts in both " + first + " and " + currency + "; use one currency");
        }
    }

    private String place(GridRow row, Heading heading) {
        return header.place(row.number(), heading.key());
    }

    private InvalidInputException error(GridRow row, Heading heading, String cause) {
        return new InvalidInputException(place(row, heading) + ": " + cause);
    }
}
