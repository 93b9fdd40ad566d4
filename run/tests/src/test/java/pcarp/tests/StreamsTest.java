package pcarp.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceOptions;
import pcarp.library.Pcarp;

/** A program reads and writes documents that are no files of its own. */
class StreamsTest {
  @AutoClose private final Pcarp pcarp = Pcarp.open();
  private final Documents documents = pcarp.documents();

  private Instance uploaded(String name, String table) {
    return documents.instance(
        name,
        new ByteArrayInputStream(table.getBytes(UTF_8)),
        InstanceOptions.none().withVehicles(1),
        notice -> {});
  }

  @Test
  void aPlanOfAnUploadedTableComesBackWhole() throws IOException {
    Instance spur = uploaded("maps/spur.csv", "from,to,cost,period\nA,B,3,2");
    Plan plan = Plan.of(spur, Closing.FLEET, List.of(Route.of(0, 0, 0)));
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    documents.write(plan, "plan.json", json);

    Plan back =
        documents.plan("plan.json", new ByteArrayInputStream(json.toByteArray()), notice -> {});
    assertThat(back.instance().name()).isEqualTo("spur");
    assertThat(back.routes()).isEqualTo(plan.routes());
    assertThat(back.objective()).isEqualTo(6);
  }

  @Test
  void aComplaintNamesTheUploadAndItsLine() {
    assertThatThrownBy(() -> uploaded("spur.csv", "from,to,cost,period\nA,B,x,2"))
        .hasMessageStartingWith("spur.csv, line 2");
  }
}
