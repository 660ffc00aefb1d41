package org.ptabench.harness.internal.input.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells decimal marks from thousands separators across one table. A number such as 604,800 could
 * hold either, so the table's other numbers must settle it.
 */
final class DecimalMarks {
  private record Sighting(int line, String number) {}

  private static final Pattern SPACED_GROUPS =
      Pattern.compile("\\D?\\d{1,3}+(?:\\h\\d{3}){1,9}+(?:[.,]\\d*+)?");

  /**
   * Commas that can only part thousands: two or more, or one before a point. Points are not read in
   * this way, since a spreadsheet with decimal commas turns 327.847020 into 327.847.020.
   */
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("\\D?[1-9]\\d{0,2}+(?:(?:,\\d{3}){1,9}+\\.\\d*+|(?:,\\d{3}){2,9}+)");

  private final TextFile file;
  private final Header header;
  private @Nullable Boolean commasGroup;
  private @Nullable Sighting grouped;
  private boolean surePoint;
  private boolean sureComma;
  private @Nullable Sighting doubtfulPoint;
  private @Nullable Sighting doubtfulComma;

  DecimalMarks(TextFile file, Header header) {
    this.header = header;
    this.file = file;
  }

  /** The number with a decimal point, which holds only if {@link #requireSettled} passes. */
  String withPoint(String cell, int line) {
    String number = withoutSpacedGroups(cell);
    int point = number.indexOf('.');
    int comma = number.indexOf(',');
    if (comma >= 0
        && (COMMA_GROUPS.matcher(number).matches()
            || (couldGroupThousands(number, comma) && commasGroup()))) {
      grouped = grouped == null ? new Sighting(line, number) : grouped;
      return number.replace(",", "");
    }
    if (point != number.lastIndexOf('.')
        || comma != number.lastIndexOf(',')
        || (point >= 0 && comma >= 0)) {
      throw new IllegalArgumentException(
          Spelling.quote(number) + " is not a plain number; save it without thousands separators");
    }
    if (comma < 0) {
      if (point >= 0 && !couldGroupThousands(number, point)) {
        // A spreadsheet that uses commas keeps 1.5e-12 as text, so that says nothing of its style.
        surePoint |= number.indexOf('e') < 0 && number.indexOf('E') < 0;
      } else if (point >= 0 && doubtfulPoint == null) {
        doubtfulPoint = new Sighting(line, number);
      }
      return number;
    }
    if (!couldGroupThousands(number, comma)) {
      sureComma = true;
    } else if (doubtfulComma == null) {
      doubtfulComma = new Sighting(line, number);
    }
    return number.replace(',', '.');
  }

  void requireSettled() {
    if (grouped != null && sureComma) {
      throw ambiguous(grouped);
    }
    if (doubtfulComma != null && (surePoint || !sureComma)) {
      throw ambiguous(doubtfulComma);
    }
    if (doubtfulPoint != null && sureComma) {
      throw ambiguous(doubtfulPoint);
    }
  }

  /** Looks through the whole table, since 604,800 comes before the 1,209,600 that explains it. */
  private boolean commasGroup() {
    if (commasGroup == null) {
      Records records = Records.of(file, header);
      commasGroup =
          Stream.generate(records::next)
              .takeWhile(row -> !row.isEmpty())
              .filter(row -> !row.get(0).startsWith("#"))
              .flatMap(List::stream)
              .map(Spelling::trim)
              .anyMatch(COMMA_GROUPS.asMatchPredicate());
    }
    return commasGroup;
  }

  /** Spaces between groups of three digits can mean nothing else. */
  private static String withoutSpacedGroups(String cell) {
    return mayHaveBlank(cell) && SPACED_GROUPS.matcher(cell).matches()
        ? cell.replaceAll("\\h", "")
        : cell;
  }

  /** Every blank lies outside the printable part of ASCII. */
  private static boolean mayHaveBlank(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) <= ' ' || cell.charAt(i) > '~') {
        return true;
      }
    }
    return false;
  }

  private static boolean couldGroupThousands(String number, int mark) {
    return number.length() - mark == 4 && number.matches("\\D?[1-9]\\d{0,2}[.,]\\d{3}");
  }

  private BadInputException ambiguous(Sighting sighting) {
    return file.error(
        sighting.line(),
        Spelling.quote(sighting.number())
            + " could hold a decimal mark or a thousands separator;"
            + " use one decimal mark throughout, and no thousands separators");
  }
}
