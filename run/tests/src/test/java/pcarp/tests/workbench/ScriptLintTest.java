package pcarp.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.CommandLineRunner;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DependencyOptions;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.Result;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcarp.api.analysis.Rota;
import pcarp.report.html.HtmlParts;
import pcarp.tests.Pcarp;

/** The Closure Compiler's checks on the scripts of the report and of the workbench. */
class ScriptLintTest {
  private static final Path PAGE = Pcarp.ROOT.resolve("pcarp.workbench/src/main/resources/page");
  private static final Path REPORT =
      Pcarp.ROOT.resolve("pcarp.report/src/main/resources/pcarp/report/html");

  private static List<SourceFile> modules() throws IOException {
    String report = new HtmlParts(Rota::of).script() + Files.readString(REPORT.resolve("start.js"));
    List<SourceFile> modules = new ArrayList<>();
    modules.add(SourceFile.fromCode("report.js", report));
    modules.add(SourceFile.fromCode("lit-html.js", "export let html, svg, nothing, render;"));
    try (Stream<Path> files = Files.list(PAGE)) {
      for (Path file : files.filter(it -> it.toString().endsWith(".js")).toList()) {
        modules.add(SourceFile.fromCode(file.getFileName().toString(), Files.readString(file)));
      }
    }
    return modules;
  }

  private static List<String> complaints(List<SourceFile> modules) throws IOException {
    CompilerOptions options = new CompilerOptions();
    WarningLevel.VERBOSE.setOptionsForWarningLevel(options);
    options.setLanguageIn(CompilerOptions.LanguageMode.UNSTABLE);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    options.setChecksOnly(true);
    options.setDependencyOptions(DependencyOptions.sortOnly());
    options.setWarningLevel(DiagnosticGroups.UNUSED_LOCAL_VARIABLE, CheckLevel.WARNING);
    options.setWarningLevel(DiagnosticGroups.EXTRA_REQUIRE, CheckLevel.WARNING);
    options.setContinueAfterErrors(true);
    // The scripts declare no types.
    options.setCheckTypes(false);
    options.setWarningLevel(DiagnosticGroups.CHECK_TYPES, CheckLevel.OFF);
    Result result =
        new Compiler(new BlackHoleErrorManager())
            .compile(
                CommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER),
                modules,
                options);
    return Stream.concat(result.errors.stream(), result.warnings.stream())
        .map(JSError::toString)
        .toList();
  }

  @Test
  void theScriptsAreCleanButForTheFaultsThatArePlanted() throws IOException {
    List<SourceFile> modules = modules();
    String faults =
        "import { go } from './app.js'; export function f() { const unused = nowhere; }";
    modules.add(SourceFile.fromCode("planted.js", faults));
    assertThat(complaints(modules)).hasSize(3).allMatch(fault -> fault.contains("planted.js"));
  }
}
