package org.ptabench.harness.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * Tells decimal marks from thousands separators across one table. A number such as 604,800 could
 * hold either, so the table's other numbers must settle it.
 */
final class DecimalMarks {
  private record Sighting(int line, String number) {}

  private final TextFile file;
  private boolean surePoint;
  private boolean sureComma;
  private @Nullable Sighting doubtfulPoint;
  private @Nullable Sighting doubtfulComma;

  DecimalMarks(TextFile file) {
    this.file = file;
  }

  /** The number with a decimal point, which holds only if {@link #requireSettled} passes. */
  String withPoint(String number, int line) {
    int point = number.indexOf('.');
    int comma = number.indexOf(',');
    if (comma < 0) {
      if (point >= 0 && !couldGroupThousands(number, point)) {
        surePoint = true;
      } else if (point >= 0 && doubtfulPoint == null) {
        doubtfulPoint = new Sighting(line, number);
      }
      return number;
    }
    if (point >= 0 || comma != number.lastIndexOf(',')) {
      throw new IllegalArgumentException(
          Spelling.quote(number) + " is not a plain number; save it without thousands separators");
    }
    if (!couldGroupThousands(number, comma)) {
      sureComma = true;
    } else if (doubtfulComma == null) {
      doubtfulComma = new Sighting(line, number);
    }
    return number.replace(',', '.');
  }

  void requireSettled() {
    if (doubtfulComma != null && (surePoint || !sureComma)) {
      throw ambiguous(doubtfulComma);
    }
    if (doubtfulPoint != null && sureComma) {
      throw ambiguous(doubtfulPoint);
    }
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
