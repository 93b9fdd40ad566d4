package pcarp.shell.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a command is handed. Gogo's echo cannot tell, since it reads backslashes once more. */
class GogoTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          C:\\data\\net.csv                | C:\\data\\net.csv
          C:\\users\\2027\\Été\\.old\\_a   | C:\\users\\2027\\Été\\.old\\_a
          "C:\\users\\my data\\net.csv"    | C:\\users\\my data\\net.csv
          'C:\\users\\\\net.csv'           | C:\\users\\\\net.csv
          ..\\up\\net.csv                  | ..\\up\\net.csv
          \\\\server\\share\\net.csv       | \\\\server\\share\\net.csv
          "\\\\server\\my share"           | \\\\server\\my share
          --out=\\\\server\\a.json         | --out=\\\\server\\a.json
          C:\\\\data\\\\net.csv            | C:\\data\\net.csv
          \\\\\\\\server\\\\share          | \\\\server\\share
          my\\ plan\\$1.json               | my plan$1.json
          "a \\"b\\" \\$c"                 | a "b" $c
          "'s-Hertogenbosch 5%"            | 's-Hertogenbosch 5%
          "a 'b' c"                        | a 'b' c
          "King's Cross-St John's"         | King's Cross-St John's
          "O'$name"                        | O'Neill
          1%                               | 1%
          '2% "x"'                         | 2% "x"
          %(7 % 4)                         | 3
          """)
  void aWordArrivesAsItsUserMeantIt(String typed, String meant) throws Exception {
    List<String> words = new ArrayList<>();
    Function command =
        (session, arguments) -> {
          arguments.forEach(argument -> words.add(String.valueOf(argument)));
          return null;
        };
    CommandProcessorImpl gogo = new CommandProcessorImpl();
    OutputStream nowhere = OutputStream.nullOutputStream();
    try (CommandSession session =
        gogo.createSession(InputStream.nullInputStream(), nowhere, nowhere)) {
      session.put("take", command);
      session.put("name", "Neill");
      session.execute(GogoText.escaped("take " + typed + " # it's a comment"));
    } finally {
      gogo.stop();
    }
    assertThat(words).containsExactly(meant);
  }
}
