package pcarp.workbench.endpoint;

import static pcarp.workbench.http.Refusal.Status.BAD_REQUEST;
import static pcarp.workbench.http.Refusal.Status.NOT_FOUND;

import java.io.IOException;
import java.util.Map;
import pcarp.workbench.cases.CaseJob;
import pcarp.workbench.cases.Cases;
import pcarp.workbench.cases.JobOrder;
import pcarp.workbench.http.Reply;
import pcarp.workbench.http.Request;
import pcarp.workbench.http.Route.Handler;

/** Submits, follows and stops a case's job. */
record JobEndpoints(Cases cases) {
  private static final int LONGEST_WAIT_SECONDS = 60;

  Map<String, Handler> operations() {
    return Map.of("startJob", this::start, "getJob", this::follow, "stopJob", this::stop);
  }

  private Reply start(Request request) throws IOException {
    return progress(
        cases
            .get(request.path("id"))
            .start(request.version(), request.json(JobOrder.class), request.notices()));
  }

  private Reply follow(Request request) {
    String wait = request.query("wait").orElse("0");
    if (!wait.matches("\\d{1,9}")) {
      throw BAD_REQUEST.because("wait is \"" + wait + "\", not a number of seconds.");
    }
    CaseJob job = job(request);
    job.await(Math.min(Integer.parseInt(wait), LONGEST_WAIT_SECONDS));
    return progress(job);
  }

  private Reply stop(Request request) {
    CaseJob job = job(request);
    job.stop();
    return progress(job);
  }

  private CaseJob job(Request request) {
    return cases
        .get(request.path("id"))
        .job()
        .orElseThrow(
            () -> NOT_FOUND.because("The case has had no job since the workbench started."));
  }

  private Reply progress(CaseJob job) {
    return Reply.json(job.progress(cases::withoutPaths));
  }
}
