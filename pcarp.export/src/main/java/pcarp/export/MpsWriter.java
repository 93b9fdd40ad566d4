package pcarp.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static pcarp.export.Names.number;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import pcarp.api.io.ModelWriter;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.api.plugin.Named;

/** Free-format MPS. Both bounds of each variable are stated, since readers' defaults differ. */
@Component
@Named(value = "mps", description = "a model in free MPS format")
public final class MpsWriter implements ModelWriter {
  @Override
  public void write(String title, Mip mip, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    Names names = new Names(mip);
    text.write("NAME " + Names.word(title) + "\n");
    writeRows(mip, names, text);
    writeColumns(mip, names, text);
    writeSides(mip, names, text);
    writeBounds(mip.domain(), names, text);
    text.write("ENDATA\n");
    text.flush();
  }

  private static void writeRows(Mip mip, Names names, Writer text) throws IOException {
    text.write("ROWS\n N cost\n");
    for (int row = 0; row < mip.rows(); row++) {
      text.write(" " + sense(mip.rowLower(row), mip.rowUpper(row)) + " " + names.row(row) + "\n");
    }
  }

  private static char sense(double lower, double upper) {
    if (Double.isFinite(lower)) {
      return lower == upper ? 'E' : 'G';
    }
    return Double.isFinite(upper) ? 'L' : 'N';
  }

  private static void writeColumns(Mip mip, Names names, Writer text) throws IOException {
    // The MIP is held by rows, so each variable's terms are chained first.
    Domain domain = mip.domain();
    int[] firstTerm = new int[domain.size()];
    int[] nextTerm = new int[mip.terms()];
    int[] rowOf = new int[mip.terms()];
    Arrays.fill(firstTerm, -1);
    for (int row = mip.rows() - 1; row >= 0; row--) {
      for (int term = mip.firstTerm(row); term < mip.firstTerm(row + 1); term++) {
        rowOf[term] = row;
        nextTerm[term] = firstTerm[mip.termVariable(term)];
        firstTerm[mip.termVariable(term)] = term;
      }
    }
    text.write("COLUMNS\n");
    for (int variable = 0; variable < domain.size(); variable++) {
      boolean integer = domain.isInteger(variable);
      if (integer && (variable == 0 || !domain.isInteger(variable - 1))) {
        text.write("    MARKER 'MARKER' 'INTORG'\n");
      }
      String name = names.variable(variable);
      if (mip.cost(variable) != 0 || firstTerm[variable] < 0) {
        entry(name, "cost", mip.cost(variable), text);
      }
      for (int term = firstTerm[variable]; term >= 0; term = nextTerm[term]) {
        entry(name, names.row(rowOf[term]), mip.termCoefficient(term), text);
      }
      if (integer && (variable + 1 == domain.size() || !domain.isInteger(variable + 1))) {
        text.write("    MARKER 'MARKER' 'INTEND'\n");
      }
    }
  }

  private static void writeSides(Mip mip, Names names, Writer text) throws IOException {
    text.write("RHS\n");
    for (int row = 0; row < mip.rows(); row++) {
      double side = Double.isFinite(mip.rowLower(row)) ? mip.rowLower(row) : mip.rowUpper(row);
      if (Double.isFinite(side) && side != 0) {
        entry("rhs", names.row(row), side, text);
      }
    }
    String heading = "RANGES\n";
    for (int row = 0; row < mip.rows(); row++) {
      double range = mip.rowUpper(row) - mip.rowLower(row);
      if (Double.isFinite(range) && range != 0) {
        text.write(heading);
        heading = "";
        entry("range", names.row(row), range, text);
      }
    }
  }

  private static void writeBounds(Domain domain, Names names, Writer text) throws IOException {
    text.write("BOUNDS\n");
    for (int variable = 0; variable < domain.size(); variable++) {
      String name = " bound " + names.variable(variable);
      double lower = domain.lower(variable);
      double upper = domain.upper(variable);
      text.write(Double.isFinite(lower) ? " LO" + name + " " + number(lower) : " MI" + name);
      text.write("\n");
      text.write(Double.isFinite(upper) ? " UP" + name + " " + number(upper) : " PL" + name);
      text.write("\n");
    }
  }

  private static void entry(String column, String row, double value, Writer text)
      throws IOException {
    text.write("    " + column + " " + row + " " + number(value) + "\n");
  }
}
