package example.client;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.DefaultApi;
import org.openapitools.client.model.CaseEdit;
import org.openapitools.client.model.Job;
import org.openapitools.client.model.NewCase;
import org.openapitools.client.model.NewJob;

/** Has the workbench at $URL plan the workbook in one file, and saves the plan in another. */
public final class SolveRemotely {
  public static void main(String[] files) throws ApiException, IOException {
    ApiClient client = new ApiClient().setBasePath(System.getenv("URL"));
    client.setBearerToken(System.getenv("KEY"));
    DefaultApi api = new DefaultApi(client);

    String id = api.createCase(new NewCase().name("From another system")).getId();
    api.putFile(id, "track.xlsx", "*", new File(files[0]), "track");
    api.editCase(id, "*", new CaseEdit().options(List.of("--speed=20", "--transit-speed=50")));

    Job job = api.startJob(id, "*", new NewJob().options(List.of("--time-limit=5s")));
    while (job.getState().equals("running")) {
      job = api.getJob(id, 60);
    }
    if (job.getProblem() != null) {
      throw new IllegalStateException(job.getProblem().getMessage());
    }
    Files.move(api.downloadPlan(id, "current", "json").toPath(), Path.of(files[1]));
    System.out.println(
        "Cost " + job.getBest().getCost() + ", late days " + job.getBest().getLateDays());
  }
}
