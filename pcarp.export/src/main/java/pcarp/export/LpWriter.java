package pcarp.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static pcarp.export.Names.number;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.io.ModelWriter;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.api.plugin.Named;

/**
 * The CPLEX LP format. A range becomes two rows, since readers do not agree on a way to write it.
 */
@Component
@Named(value = "lp", description = "a model in CPLEX LP format")
public final class LpWriter implements ModelWriter {
  /** Some readers take no line over 255 characters. */
  private static final int TERMS_PER_LINE = 3;

  @Override
  public void write(String title, Mip mip, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    Names names = new Names(mip);
    Domain domain = mip.domain();
    // Costs of 0 are written too, so that readers number the variables as we do.
    text.write("\\ " + Names.word(title) + "\nMinimize\n cost:");
    for (int variable = 0; variable < domain.size(); variable++) {
      text.write(term(variable, mip.cost(variable), names.variable(variable)));
    }
    text.write("\nSubject To\n");
    for (int row = 0; row < mip.rows(); row++) {
      writeRow(mip, names, row, text);
    }
    text.write("Bounds\n");
    for (int variable = 0; variable < domain.size(); variable++) {
      String lower = bound(domain.lower(variable));
      String upper = bound(domain.upper(variable));
      text.write(" " + lower + " <= " + names.variable(variable) + " <= " + upper + "\n");
    }
    text.write("General\n");
    for (int variable = 0; variable < domain.size(); variable++) {
      if (domain.isInteger(variable)) {
        text.write(" " + names.variable(variable) + "\n");
      }
    }
    text.write("End\n");
    text.flush();
  }

  private static void writeRow(Mip mip, Names names, int row, Writer text) throws IOException {
    StringBuilder sum = new StringBuilder();
    int first = mip.firstTerm(row);
    for (int term = first; term < mip.firstTerm(row + 1); term++) {
      sum.append(
          term(term - first, mip.termCoefficient(term), names.variable(mip.termVariable(term))));
    }
    if (sum.isEmpty() && !mip.variables().isEmpty()) {
      sum.append(term(0, 0, names.variable(0)));
    }
    double lower = mip.rowLower(row);
    double upper = mip.rowUpper(row);
    String name = " " + names.row(row);
    if (Double.isFinite(lower)) {
      text.write(name + ":" + sum + (lower == upper ? " = " : " >= ") + number(lower) + "\n");
      name += "_upper";
    }
    if (Double.isFinite(upper) && lower != upper) {
      text.write(name + ":" + sum + " <= " + number(upper) + "\n");
    }
  }

  private static String term(int position, double coefficient, String variable) {
    return (position > 0 && position % TERMS_PER_LINE == 0 ? "\n  " : "")
        + (coefficient < 0 ? " - " : " + ")
        + number(Math.abs(coefficient))
        + " "
        + variable;
  }

  private static String bound(double value) {
    return Double.isFinite(value) ? number(value) : value < 0 ? "-inf" : "+inf";
  }
}
