package org.ptabench.reports.table;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell as LaTeX: syntax is escaped, and Greek, signs and scripts become mathematics. */
final class Latex {
  private static final String SYMBOLS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ±×≤≥≈∞·";
  private static final List<String> COMMANDS =
      List.of(
          """
          alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma \
          tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega \
          pm times leq geq approx infty cdot\
          """
              .split(" "));
  private static final Pattern TOKEN =
      Pattern.compile(
          " \\+(?<above>[\\d.]+)/−(?<below>[\\d.]+)|(?<sup>[⁺⁻⁰¹²³⁴-⁹]+)|(?<sub>[₀-₉]+)|.",
          Pattern.DOTALL);

  private Latex() {}

  static String of(String cell) {
    if (Cells.isNumber(cell)) {
      return "$"
          + cell.replace("Infinity", "\\infty").replaceAll("[eE]\\+?(.+)", "\\\\times10^{$1}")
          + "$";
    }
    StringBuilder out = new StringBuilder();
    for (Matcher token = TOKEN.matcher(cell); token.find(); ) {
      String next = translate(token);
      int last = out.length() - 1;
      boolean followsMath = last > 0 && out.charAt(last) == '$' && out.charAt(last - 1) != '\\';
      if (followsMath && next.startsWith("$")) {
        out.deleteCharAt(last).append(next, 1, next.length());
      } else {
        out.append(next);
      }
    }
    return out.toString();
  }

  private static String translate(Matcher token) {
    if (token.group("above") != null) {
      return "${}^{+" + token.group("above") + "}_{-" + token.group("below") + "}$";
    }
    if (token.group("sup") != null || token.group("sub") != null) {
      String digits = Normalizer.normalize(token.group(), Normalizer.Form.NFKC).replace('−', '-');
      return (token.group("sup") != null ? "${}^{" : "${}_{") + digits + "}$";
    }
    String character = token.group();
    int symbol = SYMBOLS.indexOf(character);
    if (symbol >= 0) {
      return "$\\" + COMMANDS.get(symbol) + "$";
    }
    return switch (character) {
      case "&", "%", "$", "#", "_", "{", "}" -> "\\" + character;
      case "\\" -> "\\textbackslash{}";
      case "~" -> "\\textasciitilde{}";
      case "^" -> "\\textasciicircum{}";
      case "<", ">", "|" -> "$" + character + "$";
      // At the start of a row, these would be read as arguments of the line break before it.
      case "[", "*" -> "{" + character + "}";
      case "−" -> "$-$";
      case "°" -> "${}^\\circ$";
      case "\n", "\r" -> " ";
      default -> character;
    };
  }
}
