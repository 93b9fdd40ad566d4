package pcarp.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.CommandLineRunner;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.Result;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Closure Compiler's checks on the page's script, which runs as one module. */
class ScriptLintTest {
  private static List<String> complaints(String script) throws IOException {
    CompilerOptions options = new CompilerOptions();
    WarningLevel.VERBOSE.setOptionsForWarningLevel(options);
    options.setLanguageIn(CompilerOptions.LanguageMode.UNSTABLE);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    options.setChecksOnly(true);
    options.setWarningLevel(DiagnosticGroups.UNUSED_LOCAL_VARIABLE, CheckLevel.WARNING);
    // The scripts declare no types.
    options.setCheckTypes(false);
    options.setWarningLevel(DiagnosticGroups.CHECK_TYPES, CheckLevel.OFF);
    Result result =
        new Compiler(new BlackHoleErrorManager())
            .compile(
                CommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER),
                List.of(SourceFile.fromCode("page.js", "(() => {" + script + "})();")),
                options);
    return Stream.concat(result.errors.stream(), result.warnings.stream())
        .map(JSError::toString)
        .toList();
  }

  @Test
  void theScriptIsCleanButForAFaultThatIsPlantedAtItsEnd() throws IOException {
    assertThat(complaints(Page.SCRIPT + "const unused = 1;"))
        .singleElement()
        .asString()
        .contains("unused");
  }
}
